package io.catalyst.port;

import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an action's segments, with their type constraints, into parameters. */
final class Parameters {
    private static final Set<String> ANY_TEXT = Set.of("Str", "Any", "Item", "Defined", "Value", "NonEmptyStr");

    private static final Map<String, String> COUNTS =
            Map.of("PositiveInt", "0*[1-9][0-9]*", "PositiveOrZeroInt", "[0-9]+");

    private Parameters() {}

    static List<ParameterSpec> of(PerlAction action, boolean positional, Consumer<String> hand) {
        List<PerlAction.Type> types = action.types();
        boolean typed = positional && types.size() == action.segments();
        if (!typed && !types.isEmpty()) {
            hand.accept("The types " + types.stream().map(PerlAction.Type::name).toList() + " are not checked.");
        }
        List<ParameterSpec> parameters = new ArrayList<>();
        for (int i = 0; positional && i < action.segments(); i++) {
            String name = (action.isLink() ? "capture" : "arg") + (action.segments() == 1 ? "" : i + 1);
            parameters.add(
                    typed
                            ? of(types.get(i), name, hand)
                            : ParameterSpec.builder(String.class, name).build());
        }
        return parameters;
    }

    private static ParameterSpec of(PerlAction.Type type, String name, Consumer<String> hand) {
        boolean number = type.name().equals("Int") || COUNTS.containsKey(type.name());
        ParameterSpec.Builder parameter = ParameterSpec.builder(number ? long.class : String.class, name);
        String regex = regexOf(type);
        if (regex != null && isRegex(regex)) {
            parameter.addAnnotation(Annotations.of("Matches", regex));
        } else if (!number && !ANY_TEXT.contains(type.name())) {
            hand.accept(
                    "The type " + type.name() + " of " + name + " is not checked. Give it a Java type or @Matches.");
        }
        return parameter.build();
    }

    private static @Nullable String regexOf(PerlAction.Type type) {
        if (!type.values().isEmpty()) {
            return type.values().stream()
                    .map(value -> value.matches("[\\w-]+") ? value : Pattern.quote(value))
                    .collect(Collectors.joining("|"));
        }
        if (type.pattern().isEmpty()) {
            return COUNTS.get(type.name());
        }
        // Perl finds the pattern anywhere, and @Matches takes the whole segment.
        String flags = type.flags().replaceAll("[^imsx]", "");
        boolean whole = flags.isEmpty() && type.pattern().matches("\\^[^|]*[^\\\\|]\\$");
        return whole
                ? type.pattern()
                : "(?s:.*)(?" + flags + ":" + type.pattern() + (flags.contains("x") ? "\n" : "") + ")(?s:.*)";
    }

    /** Whether Java reads the expression as Perl does. It would take a POSIX class for a list of letters. */
    static boolean isRegex(String regex) {
        try {
            return !Pattern.compile(regex).pattern().contains("[:");
        } catch (PatternSyntaxException ex) {
            return false;
        }
    }
}
