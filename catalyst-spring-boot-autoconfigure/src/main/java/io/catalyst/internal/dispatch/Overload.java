package io.catalyst.internal.dispatch;

import io.catalyst.Context;
import io.catalyst.internal.text.ParameterValues;
import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.ValueText;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;

/** One method of a component, whose parameters after the context take the args of a {@code forward}. */
final class Overload {

    /** The better fit comes first. */
    static final Comparator<Fit> BEST_FIRST = Comparator.comparingInt(Fit::dropped)
            .thenComparingInt(Fit::distance)
            .thenComparing(Fit::varargs);

    private static final Set<Class<?>> WHOLE_NUMBERS =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

    private final Method method;
    private final List<MethodParameter> parameters = new ArrayList<>();

    /** The type of each parameter, or for a varargs that of its elements. */
    private final List<Class<?>> types = new ArrayList<>();

    /**
     * How well some args suit a method, judged without converting them.
     *
     * @param dropped how many args have no parameter
     * @param distance how far the others are from their parameters' types
     */
    record Fit(int dropped, int distance, boolean varargs) {}

    Overload(Method method, Class<?> component) {
        this.method = method;
        for (int i = 1; i < method.getParameterCount(); i++) {
            MethodParameter parameter = new MethodParameter(method, i).withContainingClass(component);
            Class<?> type = ResolvableType.forMethodParameter(parameter).resolve(method.getParameterTypes()[i]);
            parameters.add(parameter);
            types.add(method.isVarArgs() && i == method.getParameterCount() - 1 ? type.getComponentType() : type);
        }
    }

    Method method() {
        return method;
    }

    private int fixed() {
        return types.size() - (method.isVarArgs() ? 1 : 0);
    }

    private int taken(List<?> args) {
        return method.isVarArgs() ? args.size() : fixed();
    }

    /** Returns null if there are too few args. */
    @Nullable
    Fit fit(List<?> args) {
        if (args.size() < fixed()) {
            return null;
        }
        int distance = 0;
        for (int i = 0; i < taken(args); i++) {
            distance += distance(args.get(i), types.get(Math.min(i, fixed())));
        }
        return new Fit(args.size() - taken(args), distance, method.isVarArgs());
    }

    private static int distance(@Nullable Object given, Class<?> declared) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
        Object value = type == Optional.class ? given : ValueText.unwrap(given);
        if (value == null || type.isInstance(value)) {
            return 0;
        }
        if (WHOLE_NUMBERS.contains(type) && WHOLE_NUMBERS.contains(value.getClass())) {
            return 1;
        }
        return value instanceof Number && Number.class.isAssignableFrom(type) ? 2 : 3;
    }

    /** Returns whether the other's parameters would take whatever this one's do. */
    boolean isWithin(Overload other) {
        return types.size() == other.types.size()
                && method.isVarArgs() == other.method.isVarArgs()
                && IntStream.range(0, types.size())
                        .allMatch(i -> ClassUtils.isAssignable(other.types.get(i), types.get(i)));
    }

    /** Returns whether one overrides the other, which erasure hides where a parameter's type is a variable. */
    boolean isSameAs(Overload other) {
        return types.equals(other.types) && method.isVarArgs() == other.method.isVarArgs();
    }

    /** Returns what the method is called with. Throws if a parameter refuses its arg. */
    @Nullable
    Object[] bind(Context c, List<?> args, ParameterValues values) {
        @Nullable Object[] bound = new Object[types.size() + 1];
        bound[0] = c;
        for (int i = 0; i < fixed(); i++) {
            bound[i + 1] = convert(args.get(i), i, values);
        }
        if (method.isVarArgs()) {
            Object rest = Array.newInstance(types.get(fixed()), args.size() - fixed());
            for (int i = fixed(); i < args.size(); i++) {
                Array.set(rest, i - fixed(), convert(args.get(i), fixed(), values));
            }
            bound[types.size()] = rest;
        }
        return bound;
    }

    private @Nullable Object convert(@Nullable Object given, int index, ParameterValues values) {
        Class<?> type = types.get(index);
        Function<Object, @Nullable Object> reader = values.readerOf(parameters.get(index), type);
        if (reader == null) {
            try {
                return DefaultConversionService.getSharedInstance().convert(given, type);
            } catch (ConversionException refused) {
                throw new Refusal(this, given, type, refused);
            }
        }
        Object value = ValueText.unwrap(given);
        Object converted = value == null ? null : reader.apply(value);
        if (converted == null && (value != null || type.isPrimitive())) {
            throw new Refusal(this, value, type, null);
        }
        return converted;
    }

    @Override
    public String toString() {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(
                        ", ", method.getDeclaringClass().getSimpleName() + "#" + method.getName() + "(", ")"));
    }

    /** A parameter does not take its arg, though that of another overload may. */
    static final class Refusal extends IllegalArgumentException {

        private static final long serialVersionUID = 1L;

        Refusal(Overload overload, @Nullable Object value, Class<?> type, @Nullable Throwable cause) {
            super(
                    overload + " was given " + (value == null ? "null" : Quoted.of(value))
                            + " for its parameter of type " + type.getSimpleName(),
                    cause);
        }
    }
}
