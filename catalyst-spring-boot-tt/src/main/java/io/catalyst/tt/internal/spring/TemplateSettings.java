package io.catalyst.tt.internal.spring;

import io.catalyst.internal.problem.SetupException;
import io.catalyst.tt.internal.engine.IncludePath;
import io.catalyst.tt.internal.engine.Options;
import io.catalyst.tt.internal.filter.Filters;
import io.catalyst.tt.internal.lexer.Chomp;
import io.catalyst.tt.internal.lexer.Syntax;
import io.catalyst.tt.internal.lexer.Tags;
import io.catalyst.tt.internal.plugin.Plugins;
import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.tree.Rules;
import io.catalyst.tt.internal.value.Failure;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ResourceLoader;

/** Checks the properties, and turns them into what the engine takes. */
final class TemplateSettings {
    private TemplateSettings() {}

    static Options options(TemplateProperties properties) {
        return new Options(
                new Syntax(
                        tags(properties),
                        chomp("pre-chomp", properties.getPreChomp()),
                        chomp("post-chomp", properties.getPostChomp()),
                        properties.isInterpolate(),
                        properties.isAnycase()),
                properties.getEncoding(),
                properties.isEscape(),
                properties.isCache(),
                names("pre-process", properties.getPreProcess()),
                names("wrapper", properties.getWrapper()),
                names("post-process", properties.getPostProcess()),
                new Rules(
                        properties.isStrict(),
                        properties.isTrim(),
                        properties.isRecursion(),
                        Filters.standard(),
                        Plugins.standard()));
    }

    static List<ResourceFolder> folders(List<String> locations, ResourceLoader loader) {
        if (locations.isEmpty()) {
            throw new SetupException("catalyst.tt.include-path", "is empty", "Give at least one folder.");
        }
        try {
            return locations.stream()
                    .map(location -> ResourceFolder.at(location, loader))
                    .toList();
        } catch (IllegalArgumentException bad) {
            throw refusal("include-path", String.join(",", locations), String.valueOf(bad.getMessage()));
        }
    }

    static String extension(String extension) {
        if (!extension.matches("(\\.[\\w.-]+)?")) {
            throw refusal("extension", extension, "Give an ending with its dot, such as .tt, or none.");
        }
        return extension;
    }

    private static List<String> names(String property, List<String> names) {
        for (String name : names) {
            if (!IncludePath.isSafe(name)) {
                throw refusal(property, name, "Give a name within the include path, such as site/layout.tt.");
            }
        }
        return List.copyOf(names);
    }

    private static Chomp chomp(String property, int number) {
        return switch (number) {
            case 0 -> Chomp.NONE;
            case 1 -> Chomp.ONE;
            case 2 -> Chomp.COLLAPSE;
            case 3 -> Chomp.GREEDY;
            default -> throw refusal(property, number, "Give 0, 1, 2 or 3.");
        };
    }

    private static Tags tags(TemplateProperties properties) {
        Tags style = Tags.ofStyle(properties.getTagStyle().toLowerCase(Locale.ROOT));
        if (style == null) {
            throw refusal(
                    "tag-style",
                    properties.getTagStyle(),
                    "Give template, template1, outline, metatext, star, php, asp, mason or html.");
        }
        return new Tags(
                tag("start-tag", properties.getStartTag(), style.start()),
                tag("end-tag", properties.getEndTag(), style.end()),
                style.outline());
    }

    private static Pattern tag(String property, @Nullable String regex, Pattern ofStyle) {
        if (regex == null || regex.isEmpty()) {
            return ofStyle;
        }
        try {
            Pattern tag = Regex.compile(regex);
            if (tag.matcher("").matches()) {
                throw refusal(property, regex, "Give a regex that does not match the empty text.");
            }
            return tag;
        } catch (Failure bad) {
            throw refusal(
                    property, regex, "Give a Perl regex, with a backslash before a bracket: " + bad.getMessage() + ".");
        }
    }

    private static SetupException refusal(String property, Object value, String remedy) {
        return new SetupException("catalyst.tt." + property, "cannot be \"" + value + "\"", remedy);
    }
}
