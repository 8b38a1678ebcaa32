package io.catalyst.internal.dispatch;

import io.catalyst.Context;
import io.catalyst.View;
import io.catalyst.internal.text.NearNames;
import io.catalyst.internal.text.Quoted;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/** Calls the methods of a component that can be forwarded to: those whose first parameter is the context. */
final class ComponentMethods {

    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> methods = new HashMap<>();
            for (Method method :
                    ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
                if (method.getParameterCount() > 0
                        && method.getParameterTypes()[0] == Context.class
                        && !Modifier.isPrivate(method.getModifiers())
                        && !isMapped(method)) {
                    ReflectionUtils.makeAccessible(method);
                    methods.merge(
                            method.getName(), method, (a, b) -> a.getParameterCount() <= b.getParameterCount() ? a : b);
                }
            }
            return methods;
        }
    };

    private ComponentMethods() {}

    /** A chained mapping would run without its links. */
    private static boolean isMapped(Method method) {
        return AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)
                || AnnotatedElementUtils.hasAnnotation(method, HttpExchange.class);
    }

    static boolean has(Class<?> type, String name) {
        return METHODS.get(type).containsKey(name);
    }

    static Method require(Class<?> type, String name) {
        Method method = METHODS.get(type).get(name);
        if (method == null) {
            throw new IllegalArgumentException(
                    type.getSimpleName() + " has no method " + Quoted.of(name) + " whose first parameter is a Context."
                            + NearNames.hint(name, METHODS.get(type).keySet()));
        }
        return method;
    }

    static @Nullable Object call(Object component, String name, Context c, List<?> args) throws Exception {
        if (component instanceof View view && name.equals(Component.PROCESS)) {
            view.process(c);
            return null;
        }
        Method method = require(ClassUtils.getUserClass(component), name);
        try {
            return method.invoke(component, bind(method, c, args));
        } catch (InvocationTargetException thrown) {
            ReflectionUtils.rethrowException(Objects.requireNonNull(thrown.getCause()));
            throw thrown;
        }
    }

    private static @Nullable Object[] bind(Method method, Context c, List<?> args) {
        Class<?>[] types = method.getParameterTypes();
        if (args.size() < types.length - (method.isVarArgs() ? 2 : 1)) {
            throw new IllegalArgumentException(
                    method + " takes more than the " + args.size() + " args that it was given");
        }
        @Nullable Object[] bound = new Object[types.length];
        bound[0] = c;
        for (int i = 1; i < types.length; i++) {
            Object value =
                    method.isVarArgs() && i == types.length - 1 ? args.subList(i - 1, args.size()) : args.get(i - 1);
            bound[i] = DefaultConversionService.getSharedInstance().convert(value, types[i]);
        }
        return bound;
    }
}
