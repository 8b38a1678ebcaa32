package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.Values;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private final Generics generics;
    private final Page page;
    private int cost;
    private boolean fits = true;

    Conversion(Generics generics, Page page) {
        this.generics = generics;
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
        Class<?> declared = generics.raw(generic);
        Class<?> type = MethodType.methodType(declared).wrap().returnType();
        if (type == Optional.class) {
            return at(WIDER, Optional.ofNullable(isBlank(value) ? null : to(generics.argument(generic, 0), value)));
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
            hash.forEach((key, item) ->
                    entries.put(to(generics.argument(generic, 0), key), to(generics.argument(generic, 1), item)));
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
        list.forEach(item -> items.add(to(generics.argument(generic, 0), item)));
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
        Function<String, Object> parser = Parsers.of(type);
        try {
            return parser == null
                    ? misfit()
                    : at(
                            (value instanceof Number ? 0 : OTHER_KIND) + Parsers.distance(type),
                            parser.apply(text.strip()));
        } catch (ArithmeticException | IllegalArgumentException | DateTimeException unfit) {
            return misfit();
        }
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
}
