package io.catalyst.internal.check;

import io.catalyst.annotation.From;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.scan.ActionSource;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What several checks ask about an action. */
final class Actions {

    private Actions() {}

    static ActionSource source(BoundAction action) {
        return ((MethodInvoker) action.code()).source();
    }

    /** Returns where each parameter comes from, in their order. */
    static List<Argument> arguments(BoundAction action) {
        return ((MethodInvoker) action.code()).binder().arguments();
    }

    static String origin(BoundAction action) {
        return action.spec().declaration().origin();
    }

    /** Returns whether a request can match the action, as a link or an endpoint in Java. */
    static boolean isMatched(BoundAction action) {
        Declaration declared = action.spec().declaration();
        return !action.isUnported() && (declared.isRouted() || declared.isImplicitlyRouted());
    }

    static boolean hasParameter(Method method, Predicate<Class<?>> type) {
        for (Class<?> each : method.getParameterTypes()) {
            if (type.test(each)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the type is that of Spring's model for a view. */
    static boolean isModel(Class<?> type) {
        return (Model.class.isAssignableFrom(type) || ModelMap.class.isAssignableFrom(type))
                && !RedirectAttributes.class.isAssignableFrom(type);
    }

    /** Returns whether a parameter of the action gets the value of the link. */
    static boolean takesValue(BoundAction action, BoundAction link) {
        String path = link.privatePath();
        return action.code().takes(path, false)
                || action.code().takes(path, true)
                || source(action).parameters().stream()
                        .map(parameter -> parameter.getParameterAnnotation(From.class))
                        .anyMatch(from -> from != null
                                && PrivatePaths.resolve(action.namespace(), from.value())
                                        .equals(path));
    }

    /** Returns the name by which {@code @From} in the action finds the link. */
    static String nameFor(BoundAction link, BoundAction action) {
        return link.namespace().equals(action.namespace()) ? link.name() : link.privatePath();
    }

    static List<BoundAction> withMappings(ActionRegistry registry) {
        return Stream.concat(registry.actions().stream(), registry.mappings().stream())
                .toList();
    }
}
