package io.catalyst.internal.aop;

import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.scan.ActionSource;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.springframework.aop.SpringProxy;
import org.springframework.core.MethodIntrospector;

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

    private static SetupException bypassed(ActionSource source, String fault, String remedy) {
        return source.declaration()
                .fail(fault + ", but its controller is proxied, so it would run without its fields and checks", remedy);
    }
}
