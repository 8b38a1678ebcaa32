package io.catalyst.tt.internal.method;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts lists by their items, or by the fields that the args name. Equal items keep their order. */
final class Sorting {
    private Sorting() {}

    private record Keyed<K>(@Nullable Object item, K key) {}

    /** Ignores letter case. Perl compares several fields as one text, with a mark between them. */
    static Object byText(List<@Nullable Object> list, Args args) {
        return list.size() < 2
                ? list
                : byText(
                        list,
                        item -> fields(item, args).stream().map(Values::text).collect(Collectors.joining("/*")));
    }

    static Object byNumber(List<@Nullable Object> list, Args args) {
        return list.size() < 2
                ? list
                : sorted(
                        list,
                        item -> fields(item, args).stream()
                                .mapToDouble(Numbers::toDouble)
                                .toArray(),
                        Arrays::compare);
    }

    static List<@Nullable Object> byText(Collection<?> items, Function<@Nullable Object, String> key) {
        long[] bytes = {0};
        return sorted(
                items,
                item -> {
                    String text = key.apply(item);
                    bytes[0] += 2L * text.length();
                    Limits.ofMemory(bytes[0]);
                    return Texts.lower(text);
                },
                Values::compare);
    }

    static <K> List<@Nullable Object> sorted(
            Collection<?> items, Function<@Nullable Object, K> key, Comparator<K> order) {
        List<Keyed<K>> keyed = new ArrayList<>(items.size());
        items.forEach(item -> keyed.add(new Keyed<>(item, key.apply(item))));
        keyed.sort(Comparator.comparing(Keyed::key, order));
        List<@Nullable Object> sorted = new ArrayList<>(keyed.size());
        keyed.forEach(each -> sorted.add(each.item()));
        return sorted;
    }

    private static List<@Nullable Object> fields(@Nullable Object item, Args args) {
        if (item == null || args.size() == 0 || Values.isScalar(item) || item instanceof List) {
            return Values.listOf(item);
        }
        List<@Nullable Object> fields = new ArrayList<>();
        for (Object field : args.values()) {
            fields.add(
                    item instanceof Map<?, ?> hash
                            ? hash.get(Values.text(field))
                            : Dot.get(item, Values.text(field), args.page().noArgs()));
        }
        return fields;
    }
}
