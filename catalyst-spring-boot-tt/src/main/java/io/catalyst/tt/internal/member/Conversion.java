package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.Values;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts the args of one call to a method's types, and counts how far it had to change them. Nothing is cut off to
 * fit.
 */
final class Conversion {
    private static final int WIDER = 5;
    private static final int OTHER_KIND = 10;
    private static final int GUESS = 20;

    /** The types of numbers, the closest to a template's whole number first. */
    private static final List<Class<?>> NUMBERS = List.of(
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            BigInteger.class,
            Double.class,
            BigDecimal.class,
            Float.class,
            Number.class);

    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.ofEntries(
            Map.entry(Long.class, text -> decimal(text).longValueExact()),
            Map.entry(Integer.class, text -> decimal(text).intValueExact()),
            Map.entry(Short.class, text -> decimal(text).shortValueExact()),
            Map.entry(Byte.class, text -> decimal(text).byteValueExact()),
            Map.entry(BigInteger.class, text -> decimal(text).toBigIntegerExact()),
            Map.entry(Double.class, text -> decimal(text).doubleValue()),
            Map.entry(Float.class, text -> decimal(text).floatValue()),
            Map.entry(BigDecimal.class, Conversion::decimal),
            Map.entry(Number.class, Conversion::decimal),
            Map.entry(UUID.class, UUID::fromString),
            Map.entry(LocalDate.class, LocalDate::parse),
            Map.entry(LocalDateTime.class, LocalDateTime::parse));

    private final Page page;
    private int cost;
    private boolean fits = true;

    Conversion(Page page) {
        this.page = page;
    }

    boolean fits() {
        return fits;
    }

    int cost() {
        return cost;
    }

    @Nullable
    Object to(Type generic, @Nullable Object value) {
        Class<?> declared = raw(generic);
        Class<?> type = MethodType.methodType(declared).wrap().returnType();
        if (type == Optional.class) {
            return at(WIDER, Optional.ofNullable(isBlank(value) ? null : to(argument(generic, 0), value)));
        }
        if (isBlank(value) && !type.isAssignableFrom(String.class)) {
            return declared == boolean.class
                    ? at(OTHER_KIND, false)
                    : declared.isPrimitive() ? misfit() : at(GUESS, null);
        }
        if (value == null) {
            return null;
        }
        if (type == Object.class) {
            return at(OTHER_KIND - 1, page.toJava(value));
        }
        if (value instanceof List<?> list) {
            return ofList(generic, type, list);
        }
        if (value instanceof Map<?, ?> hash && type.isAssignableFrom(LinkedHashMap.class)) {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            hash.forEach((key, item) -> entries.put(to(argument(generic, 0), key), to(argument(generic, 1), item)));
            return entries;
        }
        Object own = page.toJava(value);
        if (type.isInstance(own)) {
            return own;
        }
        return value instanceof Map ? misfit() : ofText(type, value);
    }

    private @Nullable Object ofList(Type generic, Class<?> type, List<?> list) {
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), list.size());
            for (int i = 0; i < list.size(); i++) {
                Object item = to(type.getComponentType(), list.get(i));
                if (fits) {
                    Array.set(array, i, item);
                }
            }
            return at(WIDER, array);
        }
        boolean ordered = type.isAssignableFrom(ArrayList.class);
        if (!ordered && !type.isAssignableFrom(LinkedHashSet.class)) {
            Object own = page.toJava(list);
            return type.isInstance(own) ? own : misfit();
        }
        Collection<@Nullable Object> items = ordered ? new ArrayList<>() : new LinkedHashSet<>();
        list.forEach(item -> items.add(to(argument(generic, 0), item)));
        return at(ordered ? 0 : WIDER, items);
    }

    private @Nullable Object ofText(Class<?> type, Object value) {
        if (type.isAssignableFrom(String.class)) {
            return at(OTHER_KIND, Values.text(value));
        }
        if (!Values.isScalar(value) && !(value instanceof Number)) {
            return misfit();
        }
        String text = value instanceof Double exact ? exact.toString() : Values.text(value);
        if (type == Boolean.class) {
            return at(GUESS, Values.isTrue(value) && !text.equalsIgnoreCase("false"));
        }
        if (type == Character.class) {
            return text.length() == 1 ? at(GUESS, text.charAt(0)) : misfit();
        }
        if (type.isEnum()) {
            List<Enum<?>> named = Stream.of(type.getEnumConstants())
                    .<Enum<?>>map(each -> (Enum<?>) each)
                    .filter(each -> each.name().equalsIgnoreCase(text))
                    .sorted(Comparator.comparing(each -> !each.name().equals(text)))
                    .toList();
            return named.isEmpty() ? misfit() : at(OTHER_KIND, named.get(0));
        }
        Function<String, Object> parser = PARSERS.get(type);
        try {
            return parser == null
                    ? misfit()
                    : at(
                            (value instanceof Number ? 0 : OTHER_KIND) + Math.max(0, NUMBERS.indexOf(type)),
                            parser.apply(text.strip()));
        } catch (ArithmeticException | IllegalArgumentException | DateTimeException unfit) {
            return misfit();
        }
    }

    /** Refuses a number so long that merely converting it would take long. */
    private static BigDecimal decimal(String text) {
        BigDecimal number = text.length() > 1000 ? null : new BigDecimal(text);
        if (number == null || Math.abs((long) number.scale()) > 1000) {
            throw new ArithmeticException("too long");
        }
        return number;
    }

    /** As an arg, an undefined variable is the empty text. */
    private static boolean isBlank(@Nullable Object value) {
        return value == null || (Values.isText(value) && Values.text(value).isEmpty());
    }

    private @Nullable Object at(int price, @Nullable Object value) {
        cost += price;
        return value;
    }

    private @Nullable Object misfit() {
        fits = false;
        return null;
    }

    private static Type argument(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
    }

    private static Class<?> raw(Type type) {
        if (type instanceof ParameterizedType generic) {
            return raw(generic.getRawType());
        }
        if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof TypeVariable<?> variable) {
            return raw(variable.getBounds()[0]);
        }
        return type instanceof GenericArrayType array
                ? raw(array.getGenericComponentType()).arrayType()
                : (Class<?>) type;
    }
}
