package io.catalyst.tt.internal.filter;

import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.text.Sprintf;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The standard filters. */
public final class Filters {
    /** They would run Perl, or write outside the page. */
    public static final Set<String> LEFT_OUT =
            Set.of("eval", "evaltt", "perl", "evalperl", "redirect", "file", "stdout", "stderr");

    private static final String URI_MARKS = "-_.!~*'()";
    private static final Pattern LINE_END = Pattern.compile("\r?\n");
    private static final Pattern EMPTY_LINES = Pattern.compile("(?:\r?\n){2,}+");
    private static final Pattern LINE_FEED = Pattern.compile("\n");
    private static final Pattern LINE_START = Pattern.compile("\\A|(?<=\n)(?!\\z)");

    private Filters() {}

    public static Map<String, Filter> standard() {
        Map<String, Filter> all = new HashMap<>();
        all.put("html", (input, args) -> args.page().escape(Values.text(input)));
        all.put("xml", (input, args) -> Markup.of(Markup.escape(Values.text(input), "&apos;")));
        all.put("html_entity", (input, args) -> Markup.of(Entities.encode(Values.text(input))));
        all.put("safe", (input, args) -> Markup.of(Values.text(input)));
        all.put("html_para", addingTags(Filters::paragraphs));
        all.put("html_break", addingTags(Filters::breaks));
        all.put("html_para_break", addingTags(Filters::breaks));
        all.put(
                "html_line_break",
                addingTags(html -> Regex.replace(html, LINE_END, true, end -> "<br />" + end.group())));
        all.put("uri", Filter.onText((text, args) -> Texts.percentEncode(text, URI_MARKS)));
        all.put("url", Filter.onText((text, args) -> Texts.percentEncode(text, URI_MARKS + ";/?:@&=+$,")));
        all.put("upper", Filter.onText((text, args) -> Texts.upper(text)));
        all.put("lower", Filter.onText((text, args) -> Texts.lower(text)));
        all.put("ucfirst", Filter.onText((text, args) -> Texts.upperFirst(text)));
        all.put("lcfirst", Filter.onText((text, args) -> Texts.lowerFirst(text)));
        all.put("trim", (input, args) -> Markup.keepingParts(input, Texts::trim));
        all.put("collapse", (input, args) -> Markup.keepingParts(input, Texts::collapse));
        all.put("indent", Filters::indent);
        all.put("null", (input, args) -> null);
        all.put("format", Filters::format);
        all.put("truncate", Filter.onText(Filters::truncate));
        all.put(
                "repeat",
                Filter.onText(
                        (text, args) -> Texts.repeat(text, args.text(0, "").isEmpty() ? 1 : args.integer(0, 1))));
        all.put(
                "replace",
                Filter.onText((text, args) ->
                        Regex.replace(text, Regex.compile(args.text(0, "")), true, match -> args.text(1, ""))));
        all.put(
                "remove",
                Filter.onText((text, args) -> Regex.replace(text, Regex.compile(args.text(0, "")), true, match -> "")));
        return all;
    }

    /** Returns a filter that escapes the text among its input before it adds tags. */
    private static Filter addingTags(UnaryOperator<String> change) {
        return (input, args) ->
                Markup.of(change.apply(args.page().output().print(input).toString()));
    }

    private static String paragraphs(String html) {
        return Regex.split(html, EMPTY_LINES, 0).stream()
                .map(Values::text)
                .collect(Collectors.joining("\n</p>\n\n<p>\n", "<p>\n", "</p>\n"));
    }

    private static String breaks(String html) {
        return Regex.replace(html, EMPTY_LINES, true, ends -> {
            String end = ends.group().endsWith("\r\n") ? "\r\n" : "\n";
            return end + "<br />" + end + "<br />" + end;
        });
    }

    private static Object indent(Object input, Args args) {
        String given = args.text(0, "4");
        Object margin = given.matches("\\d+") ? Markup.of(Texts.repeat(" ", Numbers.toInt(given))) : args.get(0);
        Output indented = args.page().output();
        if (input instanceof Markup markup && args.page().isEscaping()) {
            return new Markup(
                    indent(markup.text(), Values.text(margin)),
                    indent(markup.html(), indented.print(margin).toString()),
                    markup.pure() && Markup.isPure(margin));
        }
        return indent(Values.text(input), Values.text(margin));
    }

    private static String indent(String text, String margin) {
        return Regex.replace(text, LINE_START, true, start -> margin);
    }

    private static @Nullable Object format(Object input, Args args) {
        String format = args.text(0, "%s");
        StringJoiner lines = new StringJoiner("\n");
        for (Object line : Regex.split(Values.text(input), LINE_FEED, 0)) {
            Limits.ofText(lines.add(Sprintf.format(format, Values.listOf(line))).length());
        }
        // A number counts as markup, but the character with that code does not.
        return Sprintf.makesCharacters(format) ? lines.toString() : args.resultOf(input, lines.toString());
    }

    private static String truncate(String text, Args args) {
        int length = args.integer(0, 32);
        String given = args.text(1, "...");
        String dots = Texts.cut(given, 0, length < 0 ? Texts.length(given) + length : length);
        return Texts.length(text) <= length ? text : Texts.cut(text, 0, (long) length - Texts.length(dots)) + dots;
    }
}
