package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one name may mean in a class.
 *
 * @param methods of which the first is taken, if several fit equally well
 * @param getter the first of them that takes no args
 */
record Member(
        List<Method> methods,
        @Nullable Method getter,
        @Nullable Field field) {
    static final Member NONE = new Member(List.of(), null, null);

    private static final Object[] NO_ARGS = {};

    Member with(Method method) {
        return new Member(
                Stream.concat(methods.stream(), Stream.of(method)).distinct().toList(),
                getter == null && method.getParameterCount() == 0 ? method : getter,
                field);
    }

    Member with(Field another) {
        return new Member(methods, getter, field == null ? another : field);
    }

    @Nullable
    Object read(Object target, String name, Args args) {
        try {
            if (args.size() == 0 && getter != null) {
                return getter.invoke(target, NO_ARGS);
            }
            return args.size() == 0 && field != null ? field.get(target) : call(target, name, args);
        } catch (InvocationTargetException thrown) {
            if (thrown.getTargetException() instanceof Error error) {
                throw error;
            }
            throw Failure.from(thrown.getTargetException());
        } catch (IllegalAccessException refused) {
            throw Failure.from(refused);
        }
    }

    private @Nullable Object call(Object target, String name, Args args)
            throws InvocationTargetException, IllegalAccessException {
        Call best = null;
        for (Method method : methods) {
            Call call = Call.of(Generics.of(target.getClass()), method, args);
            if (call != null && (best == null || call.isBetterThan(best))) {
                best = call;
            }
        }
        if (best == null) {
            throw Failure.of("the args of " + name + " do not fit "
                    + (methods.isEmpty()
                            ? "a field"
                            : String.join(
                                    " or ",
                                    methods.stream().map(Member::describe).toList()))
                    + " of " + target.getClass().getName());
        }
        return best.method().invoke(target, best.values().toArray());
    }

    private static String describe(Method method) {
        return method.getName() + "("
                + String.join(
                        ", ",
                        Stream.of(method.getParameterTypes())
                                .map(Class::getSimpleName)
                                .toList()) + ")";
    }
}
