package io.catalyst.tt.internal.value;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The args of a call. Named ones are one hash at the end. An arg that was not given is null. */
public record Args(List<@Nullable Object> values, Page page) {
    public int size() {
        return values.size();
    }

    public @Nullable Object get(int index) {
        return index < values.size() ? values.get(index) : null;
    }

    public String text(int index, String absent) {
        Object value = get(index);
        return value == null ? absent : Values.text(value);
    }

    public int integer(int index, int absent) {
        Object value = get(index);
        return value == null ? absent : Numbers.toInt(value);
    }

    /** Returns the hash at the end, or an empty one. */
    public Map<String, @Nullable Object> named() {
        Map<String, @Nullable Object> last = values.isEmpty() ? null : Values.asHash(get(size() - 1));
        return last != null ? last : Map.of();
    }

    /** Returns the args without a hash at the end. */
    public Args positional() {
        return values.isEmpty() || !(get(size() - 1) instanceof Map)
                ? this
                : new Args(values.subList(0, size() - 1), page);
    }

    /** Marks what was made of a text and these args as markup, if all of them were markup or numbers. */
    public @Nullable Object resultOf(Object input, @Nullable Object result) {
        if (result instanceof String text) {
            Limits.ofText(text.length());
        }
        if (!(input instanceof Markup markup && markup.pure())) {
            return result;
        }
        for (Object value : values) {
            if (!Markup.isPure(value)) {
                return result;
            }
        }
        List<@Nullable Object> items = Values.asList(result);
        if (items != null) {
            items.replaceAll(item -> item instanceof String text ? Markup.of(text) : item);
        }
        return result instanceof String text ? Markup.of(text) : result;
    }
}
