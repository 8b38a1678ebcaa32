package io.catalyst.internal.check;

import io.catalyst.internal.aop.Proxies;
import io.catalyst.internal.mvc.ResultTypes;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.scan.ActionSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.scheduling.annotation.Async;
import org.springframework.util.ClassUtils;

/** Finds the actions that their controller's proxy would pass over, or whose refusal its aspects would lose. */
final class ProxiedActions {
    private ProxiedActions() {}

    static List<Problem> of(List<ActionSource> actions, BeanFactory beans) {
        List<Problem> problems = new ArrayList<>();
        Map<String, Class<?>> types = new HashMap<>();
        for (ActionSource action : actions) {
            Class<?> type = types.computeIfAbsent(action.controller().beanName(), beans::getType);
            if (type != null && type != action.controller().type()) {
                Proxies.invocableOn(type, action);
                problems.addAll(action.declaration().isGuard() ? checkGuard(action) : List.of());
            }
        }
        return problems;
    }

    /** Checks that the aspects of a proxied guard leave it able to stop a request. */
    private static List<Problem> checkGuard(ActionSource guard) {
        MergedAnnotations own = MergedAnnotations.from(guard.method(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        MergedAnnotations shared =
                MergedAnnotations.from(guard.controller().type(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        if ((own.isPresent(Async.class) || shared.isPresent(Async.class))
                && guard.method().getReturnType() == void.class) {
            return List.of(Warning.MUTED_GUARD.of(
                    guard.declaration().origin(),
                    "is @Async, so the next action runs whatever it decides",
                    "Let it call an @Async service for what may wait."));
        }
        String masking = "org.springframework.security.authorization.method.HandleAuthorizationDenied";
        Class<?> returned =
                ClassUtils.resolvePrimitiveIfNecessary(guard.method().getReturnType());
        if ((own.isPresent(masking) || shared.isPresent(masking))
                && returned != Boolean.class
                && !ResultTypes.isResponse(returned)) {
            return List.of(Warning.MUTED_GUARD.of(
                    guard.declaration().origin(),
                    "has @HandleAuthorizationDenied, so the next action may run after a denial",
                    "Remove it, or have the guard and the handler return a response or a boolean."));
        }
        return List.of();
    }
}
