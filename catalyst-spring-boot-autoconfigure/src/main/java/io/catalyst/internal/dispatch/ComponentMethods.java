package io.catalyst.internal.dispatch;

import io.catalyst.Context;
import io.catalyst.View;
import io.catalyst.internal.text.NearNames;
import io.catalyst.internal.text.ParameterValues;
import io.catalyst.internal.text.Quoted;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/** Calls the methods of a component that can be forwarded to: those whose first parameter is the context. */
final class ComponentMethods {

    private static final ClassValue<Map<String, List<Overload>>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, List<Overload>> computeValue(Class<?> type) {
            Map<String, List<Overload>> methods = new HashMap<>();
            for (Method method :
                    ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
                if (method.getParameterCount() > 0
                        && method.getParameterTypes()[0] == Context.class
                        && !Modifier.isPrivate(method.getModifiers())
                        && !isMapped(method)) {
                    ReflectionUtils.makeAccessible(method);
                    Overload overload = new Overload(method, type);
                    List<Overload> named = methods.computeIfAbsent(method.getName(), name -> new ArrayList<>(1));
                    if (named.stream().noneMatch(overload::isSameAs)) {
                        named.add(overload);
                    }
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

    static List<Overload> require(Class<?> type, String name) {
        List<Overload> overloads = METHODS.get(type).get(name);
        if (overloads == null) {
            throw new IllegalArgumentException(
                    type.getSimpleName() + " has no method " + Quoted.of(name) + " whose first parameter is a Context."
                            + NearNames.hint(name, METHODS.get(type).keySet()));
        }
        return overloads;
    }

    /**
     * Takes whether the args are only the caller's own. Those come from the client, and so do not choose among
     * overloads.
     */
    static @Nullable Object call(
            Object component, String name, Context c, List<?> args, boolean inherited, ParameterValues values)
            throws Exception {
        Class<?> type = ClassUtils.getUserClass(component);
        if (component instanceof View view
                && name.equals(Component.PROCESS)
                && (inherited || args.isEmpty() || require(type, name).size() == 1)) {
            view.process(c);
            return null;
        }
        List<Overload> overloads = require(type, name);
        Map.Entry<Overload, @Nullable Object[]> chosen =
                choose(inherited ? shortest(overloads) : overloads, c, args, values);
        try {
            return chosen.getKey().method().invoke(component, chosen.getValue());
        } catch (InvocationTargetException thrown) {
            ReflectionUtils.rethrowException(Objects.requireNonNull(thrown.getCause()));
            throw thrown;
        }
    }

    private static List<Overload> shortest(List<Overload> overloads) {
        int least = overloads.stream()
                .mapToInt(each -> each.method().getParameterCount())
                .min()
                .orElseThrow();
        return overloads.stream()
                .filter(each -> each.method().getParameterCount() == least)
                .toList();
    }

    /** Converts the args for the best fits first, since a converter may be costly. */
    private static Map.Entry<Overload, @Nullable Object[]> choose(
            List<Overload> overloads, Context c, List<?> args, ParameterValues values) {
        Map<Overload.Fit, List<Overload>> byFit = new TreeMap<>(Overload.BEST_FIRST);
        for (Overload overload : overloads) {
            Overload.Fit fit = overload.fit(args);
            if (fit != null) {
                byFit.computeIfAbsent(fit, key -> new ArrayList<>(1)).add(overload);
            }
        }
        Overload.Refusal first = null;
        for (List<Overload> alike : byFit.values()) {
            Map<Overload, @Nullable Object[]> bound = new LinkedHashMap<>();
            for (Overload overload : alike) {
                try {
                    bound.put(overload, overload.bind(c, args, values));
                } catch (Overload.Refusal refusal) {
                    first = first != null ? first : refusal;
                }
            }
            if (!bound.isEmpty()) {
                return narrowest(bound);
            }
        }
        throw first != null
                ? first
                : new IllegalArgumentException(
                        shortest(overloads).get(0) + " takes more than the " + args.size() + " args that it was given");
    }

    private static Map.Entry<Overload, @Nullable Object[]> narrowest(Map<Overload, @Nullable Object[]> bound) {
        List<Map.Entry<Overload, @Nullable Object[]>> narrowest = bound.entrySet().stream()
                .filter(each -> bound.keySet().stream().allMatch(each.getKey()::isWithin))
                .toList();
        Assert.isTrue(
                narrowest.size() == 1,
                () -> "The args fit " + bound.keySet()
                        + " equally well. Pass values of the parameters' own types, or rename a method.");
        return narrowest.get(0);
    }
}
