package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Args;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The args of a call as they are written. */
public record Arguments(List<Expression> positional, Terms.HashOf named) {
    public static final Arguments NONE = new Arguments(List.of(), new Terms.HashOf(List.of()));

    boolean isEmpty() {
        return positional.isEmpty() && named.pairs().isEmpty();
    }

    Args evaluate(Rendering rendering) {
        if (isEmpty()) {
            return rendering.page.noArgs();
        }
        List<@Nullable Object> values = new ArrayList<>(positional.size() + 1);
        for (Expression each : positional) {
            values.add(each.evaluate(rendering));
        }
        if (!named.pairs().isEmpty()) {
            values.add(named.evaluate(rendering));
        }
        return new Args(values, rendering.page);
    }
}
