package io.catalyst.internal.dispatch;

import io.catalyst.internal.text.ValueText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The args of a running action: the objects that were given, and their text for {@code req.args()}. */
final class Arguments {

    private final List<?> values;
    private @Nullable List<String> text;

    private Arguments(List<?> values, @Nullable List<String> text) {
        this.values = values;
        this.text = text;
    }

    static Arguments ofText(List<String> text) {
        return new Arguments(text, text);
    }

    static Arguments of(List<?> values) {
        return new Arguments(values, null);
    }

    List<?> values() {
        return values;
    }

    List<String> text(ValueText texts) {
        if (text == null) {
            // A null stays one, as Perl's undef does.
            text = values.stream().map(texts::of).toList();
        }
        return text;
    }

    Arguments followedBy(List<?> more) {
        return more.isEmpty() ? this : of(concat(values, more));
    }

    static List<Object> concat(List<?> first, List<?> second) {
        List<Object> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    static List<String> textOf(List<?> values, Function<@Nullable Object, @Nullable String> texts) {
        return Collections.unmodifiableList(required(values, texts));
    }

    /** Returns the values, with what each optional holds in its place. */
    static List<Object> present(List<?> values) {
        return required(values, ValueText::unwrap);
    }

    private static <T> List<T> required(List<?> values, Function<@Nullable Object, @Nullable T> mapping) {
        List<T> mapped = new ArrayList<>(values.size());
        for (Object value : values) {
            T each = mapping.apply(value);
            if (each == null) {
                throw new IllegalArgumentException(
                        "Args and captures cannot be null, but value " + (mapped.size() + 1) + " is");
            }
            mapped.add(each);
        }
        return mapped;
    }
}
