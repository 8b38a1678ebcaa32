package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The variable {@code loop}. Its size is fixed at the start, but it reads each item only when it comes to it. */
final class Loop implements TemplateObject {
    private final List<@Nullable Object> items;
    private final int size;
    private int index = -1;

    Loop(List<@Nullable Object> items) {
        this.items = items;
        this.size = items.size();
    }

    boolean advance() {
        boolean more = index + 1 < size;
        index += more ? 1 : 0;
        return more;
    }

    @Nullable
    Object item() {
        return at(index);
    }

    private @Nullable Object at(int position) {
        return position >= 0 && position < items.size() ? items.get(position) : null;
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "index" -> Long.valueOf(index);
            case "count", "number" -> Long.valueOf(index + 1L);
            case "size" -> Long.valueOf(size);
            case "max" -> Long.valueOf(size - 1L);
            case "first" -> Values.flag(index == 0);
            case "last" -> Values.flag(index == size - 1);
            case "odd" -> Values.flag(index % 2 == 0);
            case "even" -> Values.flag(index % 2 == 1);
            case "parity" -> index % 2 == 0 ? "odd" : "even";
            case "prev" -> at(index - 1);
            case "next" -> at(index + 1);
            default -> null;
        };
    }

    @Override
    public String toString() {
        return "loop";
    }
}
