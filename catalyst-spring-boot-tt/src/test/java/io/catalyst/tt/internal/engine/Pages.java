package io.catalyst.tt.internal.engine;

import io.catalyst.tt.internal.filter.Filters;
import io.catalyst.tt.internal.lexer.Chomp;
import io.catalyst.tt.internal.lexer.Syntax;
import io.catalyst.tt.internal.lexer.Tags;
import io.catalyst.tt.internal.plugin.Plugins;
import io.catalyst.tt.internal.tree.Rules;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Renders templates that are given as text, with no Spring. The options have the names of the properties. */
public final class Pages {
    private Pages() {}

    /** Renders as Perl does, with nothing escaped. */
    public static String render(String template, Map<String, ?> variables) {
        return render(Map.of("page.tt", template), "page.tt", variables, Map.of());
    }

    public static String escaped(String template, Map<String, ?> variables) {
        return render(Map.of("page.tt", template), "page.tt", variables, Map.of("escape", true));
    }

    public static String render(
            Map<String, String> files, String page, Map<String, ?> variables, Map<String, ?> given) {
        Options options = options(given);
        Folder folder = name -> files.containsKey(name)
                ? new ByteArrayInputStream(files.get(name).getBytes(options.encoding()))
                : null;
        return new Engine(options).render(page, variables, new IncludePath(List.of(folder), options));
    }

    static Options options(Map<String, ?> given) {
        UnaryOperator<String> text = name -> Objects.toString(given.get(name), "");
        Predicate<String> on = name -> text.apply(name).equals("true");
        Function<String, Chomp> chomp = name -> Chomp.values()[Integer.parseInt("0" + text.apply(name))];
        Function<String, List<String>> names =
                name -> given.containsKey(name) ? List.of(text.apply(name).split(",")) : List.of();
        Tags tags = given.containsKey("start-tag")
                ? new Tags(Pattern.compile(text.apply("start-tag")), Pattern.compile(text.apply("end-tag")), null)
                : Objects.requireNonNullElse(Tags.ofStyle(text.apply("tag-style")), Tags.DEFAULT);
        return new Options(
                new Syntax(
                        tags,
                        chomp.apply("pre-chomp"),
                        chomp.apply("post-chomp"),
                        on.test("interpolate"),
                        on.test("anycase")),
                Charset.forName(Objects.toString(given.get("encoding"), "UTF-8")),
                on.test("escape"),
                true,
                names.apply("pre-process"),
                names.apply("wrapper"),
                names.apply("post-process"),
                new Rules(
                        on.test("strict"),
                        on.test("trim"),
                        on.test("recursion"),
                        Filters.standard(),
                        Plugins.standard()));
    }
}
