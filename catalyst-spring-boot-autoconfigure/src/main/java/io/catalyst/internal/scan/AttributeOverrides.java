package io.catalyst.internal.scan;

import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.text.NearNames;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Applies {@code catalyst.controllers.<name>.actions.<action>} to an action's attributes. */
final class AttributeOverrides {

    private static final String CUSTOM = "attributes";

    private AttributeOverrides() {}

    /** Returns the attributes that the settings give. A null list removes its attribute. */
    static Map<String, @Nullable List<String>> parse(
            String property, Map<String, Object> settings, Set<String> declared) {
        Map<String, @Nullable List<String>> parsed = new LinkedHashMap<>();
        settings.forEach((key, value) -> {
            if (key.equals(CUSTOM) && value instanceof Map<?, ?> custom) {
                custom.forEach((name, each) -> parsed.put(String.valueOf(name), valuesOf(each)));
            } else {
                String name = attributeNamed(property + "." + key, key, declared);
                parsed.put(name, interpret(property + "." + key, name, valuesOf(value)));
            }
        });
        return parsed;
    }

    private static String attributeNamed(String property, String key, Set<String> declared) {
        String wanted = switch (NearNames.key(key)) {
            case "methods" -> "method";
            case "does" -> "actionclass";
            default -> NearNames.key(key);
        };
        return Stream.of(Attributes.ALL, declared, ShortForms.ALL)
                .flatMap(Collection::stream)
                .filter(name -> !name.equals(AttributeReader.ACTION_NAME))
                .filter(name -> NearNames.key(name).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new SetupException(
                        property,
                        "is not an attribute",
                        "Correct it, or put a new custom attribute below \"" + CUSTOM + "\"."
                                + NearNames.hint(key, Attributes.ALL)));
    }

    /** Boot binds a list below an untyped key as a map from index to element. */
    private static List<String> valuesOf(Object value) {
        Collection<?> values = value instanceof Map<?, ?> indexed ? indexed.values() : List.of(value);
        return values.stream().map(String::valueOf).toList();
    }

    private static @Nullable List<String> interpret(String property, String name, List<String> values) {
        String only = values.size() == 1 ? values.get(0) : null;
        if ("false".equals(only) && (Attributes.ALL.contains(name) || ShortForms.ALL.contains(name))) {
            return null;
        }
        if (Attributes.FLAGS.contains(name) || ShortForms.HOOKS.contains(name)) {
            if (only == null || !List.of("", "true", "1", "0").contains(only)) {
                throw new SetupException(property, "has the value " + values, "Give true or false.");
            }
            return only.equals("0") ? null : List.of();
        }
        return switch (name) {
            case Attributes.ARGS, Attributes.CAPTURE_ARGS ->
                "".equals(only) || "true".equals(only) ? List.of() : values;
            case Attributes.METHOD, Attributes.ACTION_CLASS, ShortForms.PRODUCES ->
                only == null ? values : List.of(StringUtils.tokenizeToStringArray(only, ","));
            default -> values;
        };
    }
}
