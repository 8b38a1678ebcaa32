package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.filter.Filter;
import io.catalyst.tt.internal.filter.Filters;
import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TextObject;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A text that its methods change in place. Most of them return it, so that calls can be chained. */
final class StringPlugin extends TextObject {
    private static final Map<String, Filter> FILTERS = Filters.standard();

    private final List<UnaryOperator<Object>> filters = new ArrayList<>();
    private Object value;

    StringPlugin(Args use) {
        Object text = use.named().get("text") != null
                ? use.named().get("text")
                : use.positional().get(0);
        value = use.page().output().print(text).value();
        addFilters(use.named().get(use.named().containsKey("filters") ? "filters" : "filter"), use.page());
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        String text = Values.text(value);
        return switch (name) {
            case "new" -> new StringPlugin(args);
            case "copy" -> new StringPlugin(new Args(Values.listOf(value), args.page()));
            case "text" -> text();
            case "length" -> (long) Texts.length(text);
            case "equals" -> Values.truth(text.equals(args.text(0, "")));
            case "search" -> search(text, args);
            case "split" ->
                args.resultOf(
                        value,
                        args.get(0) == null || args.text(0, "").equals(" ")
                                ? Regex.split(
                                        text.substring(Texts.afterSpace(text, 0)), Regex.SPACE, args.integer(1, 0))
                                : Regex.split(text, Regex.compile(args.text(0, "")), args.integer(1, 0)));
            case "format" -> become(FormatPlugin.format(args.get(0), new Args(Values.listOf(value), args.page())));
            case "substr" -> substr(text, args);
            case "filter" ->
                filter(args.text(0, ""), args.values().subList(Math.min(1, args.size()), args.size()), args.page())
                        .apply(value);
            case "output_filter" -> {
                addFilters(args.size() == 1 ? args.get(0) : args.values(), args.page());
                yield "";
            }
            case "push", "append" -> {
                Output joined = args.page().output().print(value);
                args.values().forEach(joined::print);
                yield become(joined.value());
            }
            case "unshift", "prepend" -> {
                Output joined = args.page().output();
                args.values().forEach(joined::print);
                yield become(joined.print(value).value());
            }
            default -> become(args.resultOf(value, changed(text, name, args)));
        };
    }

    private @Nullable Object become(@Nullable Object changed) {
        if (changed == null) {
            return null;
        }
        Limits.ofText(Values.text(changed).length());
        value = changed;
        return this;
    }

    private static @Nullable String changed(String text, String name, Args args) {
        int length = Texts.length(text);
        int room = Math.max(length, args.integer(0, 0)) - length;
        return switch (name) {
            case "upper" -> Texts.upper(text);
            case "lower" -> Texts.lower(text);
            case "capital" -> Texts.upper(Texts.cut(text, 0, 1)) + Texts.cut(text, 1, length);
            case "chop" -> Texts.cut(text, 0, length - 1L);
            case "chomp" -> text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
            case "trim" -> Texts.trim(text);
            case "collapse" -> Texts.collapse(text);
            case "left" -> text + Texts.repeat(" ", room);
            case "right" -> Texts.repeat(" ", room) + text;
            case "center", "centre" -> Texts.repeat(" ", room / 2) + text + Texts.repeat(" ", room - room / 2);

            case "repeat" -> Texts.repeat(text, args.integer(0, 1));
            case "pop" -> Regex.replace(text, Regex.compile(args.text(0, "") + "$"), false, match -> "");
            case "shift" -> Regex.replace(text, Regex.compile("^" + args.text(0, "")), false, match -> "");
            case "remove" -> Regex.replace(text, Regex.compile(args.text(0, "")), true, match -> "");
            case "replace" ->
                args.get(0) == null
                        ? text
                        : Regex.replace(text, Regex.compile(args.text(0, "")), true, match -> args.text(1, ""));
            case "truncate" -> {
                long end = (long) args.integer(0, length) - Texts.length(args.text(1, ""));
                yield length <= args.integer(0, length)
                        ? text
                        : Texts.cut(text, 0, end < 0 ? length + end : end) + args.text(1, "");
            }
            default -> null;
        };
    }

    private static @Nullable Object search(String text, Args args) {
        List<@Nullable Object> found = Regex.match(text, args.text(0, ""), false);
        return found.isEmpty() ? null : found.size() == 1 ? found.get(0) : found;
    }

    /** Returns the part, also when a third arg replaces it. */
    private @Nullable Object substr(String text, Args args) {
        long length = Texts.length(text);
        long start = args.integer(0, 0) + (args.integer(0, 0) < 0 ? length : 0);
        long end = args.integer(1, Integer.MAX_VALUE) + (args.integer(1, 0) < 0 ? length : start);
        Object part = start > length ? null : args.resultOf(value, Texts.cut(text, start, end));
        if (part != null && args.get(2) != null) {
            become(args.resultOf(
                    value,
                    Texts.cut(text, 0, start) + args.text(2, "") + Texts.cut(text, Math.max(start, end), length)));
        }
        return part;
    }

    /** Takes names with commas between them, a hash of names with their args, or a list in which args follow a name. */
    private void addFilters(@Nullable Object given, Page page) {
        List<@Nullable Object> parts = new ArrayList<>();
        if (given instanceof Map<?, ?> hash) {
            hash.forEach((name, args) -> parts.addAll(Values.listOf(name, args)));
        } else {
            parts.addAll(given instanceof List<?> list ? list : Regex.match(Values.text(given), "\\w+", true));
        }
        for (int i = 0; i < parts.size(); i++) {
            Object next = i + 1 < parts.size() ? parts.get(i + 1) : null;
            if (Values.isText(parts.get(i)) && !Values.text(parts.get(i)).isEmpty()) {
                List<?> args = next instanceof List<?> list
                        ? list
                        : next == null || Values.isText(next) ? List.of() : List.of(next);
                filters.add(filter(Values.text(parts.get(i)), args, page));
            }
        }
    }

    private static UnaryOperator<Object> filter(String name, List<?> args, Page page) {
        Filter filter = FILTERS.get(name);
        if (filter == null) {
            throw Failure.of(name + ": filter not found");
        }
        return input -> page.output()
                .print(filter.apply(input, new Args(new ArrayList<@Nullable Object>(args), page)))
                .value();
    }

    @Override
    public Object text() {
        Object result = value;
        for (UnaryOperator<Object> filter : filters) {
            result = filter.apply(result);
        }
        return result;
    }
}
