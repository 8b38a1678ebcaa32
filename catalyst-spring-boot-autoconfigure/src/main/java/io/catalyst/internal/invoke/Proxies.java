package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.ResultTypes;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.scan.ActionSource;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.springframework.aop.SpringProxy;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.scheduling.annotation.Async;
import org.springframework.util.ClassUtils;

/**
 * Keeps actions from being called past their controller's proxy, without its fields, transactions or security checks.
 */
public final class Proxies {

    private Proxies() {}

    /** Returns the method to call on a bean of this class, or throws if its proxy would not intercept the call. */
    public static Method invocableOn(Class<?> beanClass, ActionSource source) {
        Method method = source.method();
        int modifiers = method.getModifiers();
        if (SpringProxy.class.isAssignableFrom(beanClass)) {
            if (Modifier.isPrivate(modifiers) || Modifier.isFinal(modifiers)) {
                throw bypassed(source, "is private or final", "Remove the modifier.");
            }
            Class<?> owner = method.getDeclaringClass();
            if (!Modifier.isPublic(modifiers)
                    && !Modifier.isProtected(modifiers)
                    && !owner.getPackageName().equals(beanClass.getPackageName())) {
                throw bypassed(source, "is package-private in " + owner.getName(), "Make it protected or public.");
            }
        }
        try {
            return MethodIntrospector.selectInvocableMethod(method, beanClass);
        } catch (IllegalStateException hidden) {
            throw source.declaration()
                    .fail(
                            "cannot be called through its controller's interface proxy",
                            "Set spring.aop.proxy-target-class=true.");
        }
    }

    /** Checks that the aspects of a proxied guard leave it able to stop a request. */
    public static List<Problem> checkGuard(ActionSource guard) {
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

    private static SetupException bypassed(ActionSource source, String fault, String remedy) {
        return source.declaration()
                .fail(fault + ", but its controller is proxied, so it would run without its fields and checks", remedy);
    }
}
