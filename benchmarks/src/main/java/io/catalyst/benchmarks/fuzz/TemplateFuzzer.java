package io.catalyst.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.tt.internal.engine.Engine;
import io.catalyst.tt.internal.engine.Folder;
import io.catalyst.tt.internal.engine.IncludePath;
import io.catalyst.tt.internal.engine.Options;
import io.catalyst.tt.internal.filter.Filters;
import io.catalyst.tt.internal.lexer.Chomp;
import io.catalyst.tt.internal.lexer.Syntax;
import io.catalyst.tt.internal.lexer.Tags;
import io.catalyst.tt.internal.plugin.Plugins;
import io.catalyst.tt.internal.tree.Rules;
import io.catalyst.tt.internal.value.Failure;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Any text gives a page, or a failure that names a file and a line and is no accident of the engine's. */
public final class TemplateFuzzer {

    private static final Pattern PLACE = Pattern.compile("page line [1-9]");
    private static final Map<String, Object> VARIABLES =
            Map.of("w", "a <\u00e9>\n", "n", 3, "l", List.of("b", 1), "h", Map.of("k", "v"));
    private static final Options PLAIN = options(false);
    private static final Options LOOSE = options(true);

    private TemplateFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        render(input, LOOSE);
        // Few random texts get past the parser, so each is also tried where it means most.
        for (String code : List.of(
                text,
                "w." + text,
                "l." + text,
                "w | " + text,
                "w.match('" + text + "')",
                "n | format('" + text + "')")) {
            render(("[% " + code + " %]").getBytes(UTF_8), PLAIN);
        }
    }

    private static void render(byte[] template, Options options) {
        Folder folder = name -> name.equals("page") ? new ByteArrayInputStream(template) : null;
        try {
            new Engine(options).render("page", VARIABLES, new IncludePath(List.of(folder), options));
        } catch (Failure failure) {
            if (failure.getCause() != null
                    || !PLACE.matcher(failure.getMessage()).find()) {
                throw new IllegalStateException(new String(template, UTF_8), failure);
            }
        }
    }

    private static Options options(boolean loose) {
        Chomp chomp = loose ? Chomp.ONE : Chomp.NONE;
        return new Options(
                new Syntax(Tags.DEFAULT, chomp, chomp, loose, loose),
                UTF_8,
                !loose,
                true,
                List.of(),
                List.of(),
                List.of(),
                new Rules(false, loose, loose, Filters.standard(), Plugins.standard()));
    }
}
