package io.catalyst.tt.internal.method;

import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Operator;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The virtual methods of lists. */
final class ListMethods {
    private static final Map<String, VirtualMethod<List<@Nullable Object>>> ALL = new HashMap<>();

    static {
        ALL.put("item", (list, args) -> item(list, args.integer(0, 0)));
        ALL.put("list", (list, args) -> list);
        ALL.put("hash", ListMethods::hash);
        ALL.put("size", (list, args) -> (long) list.size());
        ALL.put("max", (list, args) -> list.size() - 1L);
        ALL.put("empty", (list, args) -> Values.flag(list.isEmpty()));
        ALL.put(
                "defined",
                (list, args) -> args.size() > 0 && !Numbers.looksLikeOne(args.get(0))
                        ? null
                        : Values.truth(args.size() == 0 || item(list, args.integer(0, 0)) != null));
        ALL.put("first", (list, args) -> args.size() == 0 ? item(list, 0) : range(list, 0, args.integer(0, 0) - 1L));
        ALL.put(
                "last",
                (list, args) -> args.size() == 0 ? item(list, -1) : range(list, -(long) args.integer(0, 0), -1));
        ALL.put(
                "slice",
                (list, args) -> range(
                        list, position(list, args.integer(0, 0)), position(list, args.integer(1, list.size() - 1))));
        ALL.put("push", (list, args) -> insert(list, list.size(), args.values()));
        ALL.put("unshift", (list, args) -> insert(list, 0, args.values()));
        ALL.put("pop", (list, args) -> list.isEmpty() ? null : list.remove(list.size() - 1));
        ALL.put("shift", (list, args) -> list.isEmpty() ? null : list.remove(0));
        ALL.put("splice", ListMethods::splice);
        ALL.put("import", ListMethods::addItems);
        ALL.put("merge", (list, args) -> addItems(new ArrayList<>(list), args));
        ALL.put("reverse", ListMethods::reverse);
        ALL.put("join", ListMethods::join);
        ALL.put("grep", (list, args) -> keep(list, Regex.finder(Values.isTrue(args.get(0)) ? args.text(0, "") : "")));
        ALL.put("unique", (list, args) -> keep(list, new HashSet<String>()::add));
        ALL.put("sort", Sorting::byText);
        ALL.put("nsort", Sorting::byNumber);
    }

    private ListMethods() {}

    static @Nullable VirtualMethod<List<@Nullable Object>> named(String name) {
        return ALL.get(name);
    }

    /** An index below zero counts from the end. */
    static @Nullable Object item(List<@Nullable Object> list, long index) {
        long at = position(list, index);
        return at >= 0 && at < list.size() ? list.get((int) at) : null;
    }

    static void put(List<@Nullable Object> list, int index, @Nullable Object value) {
        long at = position(list, index);
        if (at >= 0) {
            insert(list, list.size(), Collections.nCopies(Limits.ofList(at + 1 - list.size()), null));
            list.set((int) at, value);
        }
    }

    private static long position(List<?> list, long index) {
        return index < 0 ? index + list.size() : index;
    }

    private static List<@Nullable Object> range(List<@Nullable Object> list, long first, long last) {
        List<@Nullable Object> items = new ArrayList<>(Limits.ofList(last - first + 1));
        for (long i = first; i <= last; i++) {
            items.add(item(list, i));
        }
        return items;
    }

    private static String insert(List<@Nullable Object> list, int at, List<@Nullable Object> items) {
        if (!items.isEmpty()) {
            Limits.ofList((long) list.size() + items.size());
            list.addAll(at, new ArrayList<>(items));
        }
        return "";
    }

    private static Object addItems(List<@Nullable Object> list, Args args) {
        for (Object arg : args.values()) {
            if (arg instanceof List<?> items) {
                insert(
                        list,
                        list.size(),
                        items.stream()
                                .filter(Objects::nonNull)
                                .map(Object.class::cast)
                                .toList());
            }
        }
        return list;
    }

    private static Object splice(List<@Nullable Object> list, Args args) {
        long offset = position(list, args.integer(0, 0));
        if (offset < 0) {
            throw Failure.of("splice before the start of the list");
        }
        int start = (int) Math.min(offset, list.size());
        long count = args.integer(1, list.size());
        List<@Nullable Object> removed = new ArrayList<>(list.subList(start, (int)
                Math.max(start, Math.min(list.size(), count < 0 ? list.size() + count : start + count))));
        List<@Nullable Object> only = args.size() == 3 ? Values.asList(args.get(2)) : null;
        List<@Nullable Object> added =
                new ArrayList<>(only != null ? only : args.values().subList(Math.min(2, args.size()), args.size()));
        list.subList(start, start + removed.size()).clear();
        insert(list, start, added);
        return removed;
    }

    private static Object reverse(List<@Nullable Object> list, Args args) {
        List<@Nullable Object> reversed = new ArrayList<>(list);
        Collections.reverse(reversed);
        return reversed;
    }

    private static Object join(List<@Nullable Object> list, Args args) {
        Object between = args.size() == 0 ? Markup.of(" ") : args.get(0);
        Output joined = args.page().output();
        for (int i = 0; i < list.size(); i++) {
            joined.print(i == 0 ? null : between)
                    .print(Dot.called(list.get(i), args.page().noArgs()));
        }
        return joined.value();
    }

    private static Object keep(List<@Nullable Object> list, Predicate<String> test) {
        List<@Nullable Object> kept = new ArrayList<>(list);
        kept.removeIf(item -> !test.test(Values.text(item)));
        return kept;
    }

    /** With an arg, numbers the items from there. Without, takes them as keys and values in turn. */
    private static Object hash(List<@Nullable Object> list, Args args) {
        Map<String, @Nullable Object> hash = new LinkedHashMap<>();
        for (int i = 0; i < list.size(); i += args.size() > 0 ? 1 : 2) {
            if (args.size() > 0) {
                hash.put(Values.text(Operator.ADD.apply(args.get(0), (long) i)), list.get(i));
            } else {
                hash.put(Values.text(list.get(i)), item(list, i + 1L));
            }
        }
        return hash;
    }
}
