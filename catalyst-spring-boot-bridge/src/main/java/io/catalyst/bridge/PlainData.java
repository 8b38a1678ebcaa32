package io.catalyst.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that both languages have: strings, numbers, booleans, lists and maps. */
final class PlainData {

    /** As in the plugin. It also ends a cycle. */
    private static final int DEPTH = 64;

    /** Perl rounds a fraction to this many digits when it stores it. */
    private static final int DIGITS = 15;

    private static final int LARGEST_EXPONENT = 300;

    private PlainData() {}

    /** Returns a deep copy of what is stored under a key, or throws an exception that names the key. */
    static @Nullable Object copy(String key, @Nullable Object value) {
        if (key.startsWith("__")) {
            throw refusal(key, "keys that begin with __ are Perl's own");
        }
        return copy(text(key, key), value, 0);
    }

    static IllegalArgumentException refusal(String key, String reason) {
        return new IllegalArgumentException(
                "Cannot share \"" + key.replaceAll("\\p{Cntrl}", "?") + "\" with Perl: " + reason);
    }

    private static @Nullable Object copy(String key, @Nullable Object value, int depth) {
        if (value == null || value instanceof Boolean) {
            return value;
        } else if (value instanceof CharSequence text) {
            return text(key, text.toString());
        } else if (value instanceof Number number) {
            return number(key, number);
        } else if (depth >= DEPTH) {
            throw refusal(key, "it holds itself, or is more than " + DEPTH + " levels deep");
        } else if (value instanceof List<?> list) {
            List<@Nullable Object> copy = new ArrayList<>();
            list.forEach(item -> copy.add(copy(key, item, depth + 1)));
            return copy;
        } else if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((name, item) -> {
                if (!(name instanceof String text)) {
                    throw refusal(key, "it holds a map with a key that is not a string");
                }
                copy.put(text(key, text), copy(key, item, depth + 1));
            });
            return copy;
        }
        throw refusal(key, "a " + value.getClass().getTypeName() + " is not a string, number, boolean, list or map");
    }

    private static String text(String key, String text) {
        if (!UTF_8.newEncoder().canEncode(text)) {
            throw refusal(key, "it holds half of a surrogate pair");
        }
        return text;
    }

    /** A number that Perl would round goes as text, with which Perl calculates just the same. */
    private static Object number(String key, Number number) {
        BigDecimal exact;
        try {
            exact = new BigDecimal(number.toString());
        } catch (NumberFormatException ex) {
            throw refusal(key, "it holds a number that is not finite");
        }
        boolean fits = exact.scale() == 0
                ? exact.unscaledValue().bitLength() < Long.SIZE
                : exact.precision() <= DIGITS && Math.abs(exact.scale()) < LARGEST_EXPONENT - DIGITS;
        return fits ? exact : number.toString();
    }
}
