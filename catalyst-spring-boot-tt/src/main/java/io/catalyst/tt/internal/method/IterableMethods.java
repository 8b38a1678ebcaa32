package io.catalyst.tt.internal.method;

import io.catalyst.tt.internal.value.Page;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the application's {@code Iterable} has beside a list's methods: those of a result set in Perl. */
final class IterableMethods {
    private static final Set<String> NAMES = Set.of("all", "count", "next", "reset");

    private IterableMethods() {}

    static boolean has(String name) {
        return NAMES.contains(name);
    }

    static @Nullable Object apply(List<@Nullable Object> items, String name, Page page) {
        return switch (name) {
            case "all" -> items;
            case "count" -> (long) items.size();
            case "next" -> ListMethods.item(items, page.copies().advance(items));
            default -> {
                page.copies().rewind(items);
                yield null;
            }
        };
    }
}
