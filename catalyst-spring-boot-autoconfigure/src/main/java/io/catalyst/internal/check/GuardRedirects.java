package io.catalyst.internal.check;

import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.text.Quoted;
import java.util.Optional;

/**
 * Stops start-up for a guard that returns {@code "redirect:"} or {@code "forward:"}, and so lets every request pass.
 */
final class GuardRedirects {

    private GuardRedirects() {}

    static void refuse(ActionRegistry registry, MethodCodes codes) {
        for (BoundAction action : registry.actions()) {
            Declaration guard = action.spec().declaration();
            String text = guard.isGuard() && !action.isUnported() && mayReturnText(action)
                    ? codes.of(action).returnedRedirect()
                    : null;
            if (text != null) {
                throw guard.fail(
                        "returns " + Quoted.of(text)
                                + ", but a guard's string is only a value, so the next action would run",
                        "Declare ModelAndView as its result. Return new ModelAndView(" + Quoted.of(text)
                                + ") to stop the request, and null to go on.");
            }
        }
    }

    private static boolean mayReturnText(BoundAction guard) {
        Class<?> type = guard.code().method().getReturnType();
        return (type == Optional.class
                        ? LinkValues.typeOf(Actions.source(guard)).toClass()
                        : type)
                .isAssignableFrom(String.class);
    }
}
