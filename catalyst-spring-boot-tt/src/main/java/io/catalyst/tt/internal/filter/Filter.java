package io.catalyst.tt.internal.filter;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Values;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Changes the output of a block, as in {@code title | truncate(20)}. */
@FunctionalInterface
public interface Filter {
    /** Takes a {@code String} or {@link Markup}, and returns any value. */
    @Nullable
    Object apply(Object input, Args args);

    /** Returns a filter that works on unescaped text. Its result is markup only if all that went into it was. */
    static Filter onText(BiFunction<String, Args, String> change) {
        return (input, args) -> args.resultOf(input, change.apply(Values.text(input), args));
    }
}
