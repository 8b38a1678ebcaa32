package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Reach;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.security.Principal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the methods and fields of a class that a template may use. */
final class Exposed {
    /** A generated class adds only plumbing to the types that it stands for. */
    private static final Pattern GENERATED = Pattern.compile("\\$\\$|\\$(HibernateProxy|ByteBuddy|Proxy\\d)");

    private Exposed() {}

    /** Returns them in a fixed order, each as declared by a type through which it can be called. */
    static List<Method> methods(Class<?> type) {
        if (Reach.isBarred(type)) {
            return List.of();
        }
        Map<String, Method> found = new TreeMap<>();
        Set<String> plumbing = new HashSet<>();
        for (Class<?> owner : Reach.lineage(type)) {
            for (Method method : owner.getDeclaredMethods()) {
                if (!isOfInstance(method.getModifiers()) || method.isSynthetic()) {
                    continue;
                }
                if (Reach.isPlumbing(owner)) {
                    plumbing.add(signature(method));
                } else if (isAllowed(method) && method.trySetAccessible()) {
                    found.putIfAbsent(signature(method), method);
                }
            }
        }
        if (Principal.class.isAssignableFrom(type)) {
            plumbing.remove("getName[]"); // The container's own user has a name too.
        }
        found.keySet().removeAll(plumbing);
        return List.copyOf(found.values());
    }

    static List<Field> fields(Class<?> type) {
        return Stream.of(type.getFields())
                .filter(field -> isOfInstance(field.getModifiers()) && !Reach.isBarred(type))
                .filter(field ->
                        !Reach.isJdk(field.getDeclaringClass()) && !Reach.isPlumbing(field.getDeclaringClass()))
                .filter(field -> !field.getName().contains("$") && field.trySetAccessible())
                .toList();
    }

    private static boolean isOfInstance(int modifiers) {
        return Modifier.isPublic(modifiers) && !Modifier.isStatic(modifiers);
    }

    private static boolean isAllowed(Method method) {
        Class<?> owner = method.getDeclaringClass();
        if (GENERATED.matcher(owner.getName()).find()
                || method.getName().contains("$")
                || Reach.isBarred(method.getReturnType())) {
            return false;
        }
        if (!Reach.isJdk(owner)) {
            return true;
        }
        return owner == Supplier.class
                || owner == Function.class
                || (Reach.isJdkValue(owner)
                        && method.getReturnType() != void.class
                        && !method.getName().startsWith("set"));
    }

    private static String signature(Method method) {
        return method.getName() + Arrays.toString(method.getParameterTypes());
    }
}
