package io.catalyst.tt.internal.method;

import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The virtual methods of text and numbers. */
final class TextMethods {
    private static final Pattern GROUP = Pattern.compile("\\$\\d");
    private static final Pattern GROUP_OR_ESCAPE = Pattern.compile("\\\\([\\\\$])|\\$(\\d+)");
    private static final Map<String, VirtualMethod<Object>> ALL = new HashMap<>();

    static {
        ALL.put("item", (value, args) -> value);
        ALL.put("list", (value, args) -> Values.listOf(value));
        ALL.put("hash", (value, args) -> new LinkedHashMap<>(Map.of("value", value)));
        ALL.put("size", (value, args) -> 1L);
        ALL.put("defined", (value, args) -> 1L);
        ALL.put("trim", (value, args) -> Markup.keepingParts(value, Texts::trim));
        ALL.put("collapse", (value, args) -> Markup.keepingParts(value, Texts::collapse));
        ALL.put("html", (value, args) -> args.page().escape(Values.text(value)));
        ALL.put("xml", (value, args) -> Markup.of(Markup.escape(Values.text(value), "&apos;")));
        onText("length", (text, args) -> (long) Texts.length(text));
        onText("empty", (text, args) -> Values.flag(text.isEmpty()));
        onText("upper", (text, args) -> Texts.upper(text));
        onText("lower", (text, args) -> Texts.lower(text));
        onText("ucfirst", (text, args) -> Texts.upperFirst(text));
        onText("lcfirst", (text, args) -> Texts.lowerFirst(text));
        onText("squote", (text, args) -> text.replace("\\", "\\\\").replace("'", "\\'"));
        onText(
                "dquote",
                (text, args) -> text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"));
        onText("repeat", (text, args) -> Texts.repeat(text, args.integer(0, 0)));
        onText("match", TextMethods::match);
        onText("search", TextMethods::search);
        onText("replace", TextMethods::replace);
        onText("remove", (text, args) -> Regex.replace(text, Regex.compile(args.text(0, "")), true, match -> ""));
        onText("split", TextMethods::split);
        onText("chunk", TextMethods::chunk);
        onText("substr", TextMethods::substr);
    }

    private TextMethods() {}

    static @Nullable VirtualMethod<Object> named(String name) {
        return ALL.get(name);
    }

    private static void onText(String name, VirtualMethod<String> method) {
        ALL.put(name, (value, args) -> args.resultOf(value, method.apply(Values.text(value), args)));
    }

    private static Object match(String text, Args args) {
        if (args.get(0) == null) {
            return text;
        }
        List<@Nullable Object> found = Regex.match(text, args.text(0, ""), Values.isTrue(args.get(1)));
        return found.isEmpty() ? "" : found;
    }

    private static @Nullable Object search(String text, Args args) {
        if (args.get(0) == null) {
            return text;
        }
        List<@Nullable Object> found = Regex.match(text, args.text(0, ""), false);
        return found.isEmpty() ? null : found.size() == 1 ? found.get(0) : found;
    }

    /** Backslashes are escapes only in a replacement that names a group. */
    private static String replace(String text, Args args) {
        String with = args.text(1, "");
        boolean expands = GROUP.matcher(with).find();
        return Regex.replace(
                text,
                Regex.compile(args.text(0, "")),
                args.get(2) == null || Values.isTrue(args.get(2)),
                match -> expands ? expand(with, match) : with);
    }

    private static String expand(String replacement, MatchResult match) {
        return Regex.replace(replacement, GROUP_OR_ESCAPE, true, part -> {
            int group = Numbers.toInt(part.group(2));
            return part.group(1) != null
                    ? part.group(1)
                    : group == 0 || group > match.groupCount() ? "" : Values.text(match.group(group));
        });
    }

    private static Object split(String text, Args args) {
        String separator = args.text(0, "");
        return args.get(0) == null
                ? Regex.split(text.substring(Texts.afterSpace(text, 0)), Regex.SPACE, args.integer(1, 0))
                : Regex.split(text, Regex.compile(separator.equals("^") ? "(?m)^" : separator), args.integer(1, 0));
    }

    /** A size below zero counts from the end. A piece never holds a line feed. */
    private static Object chunk(String text, Args args) {
        // Perl puts the size into a regex, so with any but a whole number a line stays in one piece.
        Object asked = args.get(0);
        long given = !Values.isTrue(asked) ? 1 : Numbers.of(asked) instanceof Long ? args.integer(0, 1) : 0;
        List<@Nullable Object> pieces = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            int[] characters = line.codePoints().toArray();
            long size = given == 0 ? characters.length : Math.abs(given);
            for (int at = 0; at < characters.length; ) {
                int left = characters.length - at;
                int count = (int) (given < 0 && left % size > 0 ? left % size : Math.min(size, left));
                pieces.add(new String(characters, at, count));
                Limits.ofList(pieces.size());
                at += count;
            }
        }
        return pieces;
    }

    private static @Nullable Object substr(String text, Args args) {
        long length = Texts.length(text);
        long offset = args.integer(0, 0);
        long count = args.integer(1, Integer.MAX_VALUE);
        long start = offset < 0 ? offset + length : offset;
        long end = count < 0 ? count + length : start + count;
        boolean outside = start > length || (start < 0 && end < 0);
        if (args.get(1) == null || args.get(2) == null) {
            return outside ? null : Texts.cut(text, start, end);
        }
        if (outside) {
            throw Failure.of("substr outside of string");
        }
        String changed = Texts.cut(text, 0, start) + args.text(2, "") + Texts.cut(text, Math.max(start, end), length);
        Limits.ofText(changed.length());
        return changed;
    }
}
