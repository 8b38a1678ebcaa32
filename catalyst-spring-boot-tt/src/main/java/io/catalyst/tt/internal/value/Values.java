package io.catalyst.tt.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Perl's view of a value. A value is null (undefined), a {@code String}, {@link Markup}, a {@code Long}, a
 * {@code Double}, a {@code List}, a {@code Map} with text for keys, {@link Code}, a {@link TemplateObject}, or an
 * object of the application.
 */
public final class Values {
    private static final Long ONE = 1L;

    private Values() {}

    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Markup markup) {
            return markup.text();
        }
        if (value instanceof Long number) {
            return number.toString();
        }
        if (value instanceof Double number) {
            return Numbers.text(number);
        }
        if (value == null) {
            return "";
        }
        String kind =
                value instanceof List ? "ARRAY" : value instanceof Map ? "HASH" : value instanceof Code ? "CODE" : null;
        if (kind == null) {
            return JavaText.of(value);
        }
        return kind + "(0x" + Integer.toHexString(System.identityHashCode(Page.identityOf(value))) + ")";
    }

    /** Only undefined, the empty text, "0" and zero are false. An empty list is true. */
    public static boolean isTrue(@Nullable Object value) {
        if (isText(value)) {
            String text = text(value);
            return !text.isEmpty() && !text.equals("0");
        }
        if (value instanceof TextObject object) {
            return isTrue(object.text());
        }
        return value instanceof Number number ? number.doubleValue() != 0 : value != null;
    }

    /** Returns what a comparison gives: 1, or the empty text. */
    public static Object truth(boolean holds) {
        return holds ? ONE : "";
    }

    /** Returns 1 or 0. */
    public static Long flag(boolean holds) {
        return holds ? 1L : 0L;
    }

    public static boolean isText(@Nullable Object value) {
        return value instanceof String || value instanceof Markup;
    }

    public static boolean isScalar(@Nullable Object value) {
        return isText(value) || value instanceof Long || value instanceof Double;
    }

    /** A template cannot read or set such a key. */
    public static boolean isPrivate(String key) {
        return !key.isEmpty() && (key.charAt(0) == '_' || key.charAt(0) == '.');
    }

    @SuppressWarnings("unchecked") // Page.fromJava lets no other list in.
    public static @Nullable List<@Nullable Object> asList(@Nullable Object value) {
        return value instanceof List ? (List<@Nullable Object>) value : null;
    }

    @SuppressWarnings("unchecked") // Page.fromJava lets no other map in.
    public static @Nullable Map<String, @Nullable Object> asHash(@Nullable Object value) {
        return value instanceof Map ? (Map<String, @Nullable Object>) value : null;
    }

    /** Returns a new list, which a template may change. */
    public static List<@Nullable Object> listOf(@Nullable Object... items) {
        return new ArrayList<>(Arrays.asList(items));
    }

    /** Returns a hash of {@code key} and {@code value} for each entry, in the order of the keys. */
    public static List<@Nullable Object> pairs(Map<String, @Nullable Object> hash) {
        List<@Nullable Object> pairs = new ArrayList<>(hash.size());
        for (String key : hash.keySet().stream().sorted(Values::compare).toList()) {
            Map<String, @Nullable Object> pair = new LinkedHashMap<>(4);
            pair.put("key", key);
            pair.put("value", hash.get(key));
            pairs.add(pair);
        }
        return pairs;
    }

    /** Orders texts by code point, where {@code String} would put an emoji before U+FFFD. */
    public static int compare(String left, String right) {
        for (int i = 0; i < left.length() && i < right.length(); i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return left.codePointAt(i) - right.codePointAt(i);
            }
        }
        return left.length() - right.length();
    }
}
