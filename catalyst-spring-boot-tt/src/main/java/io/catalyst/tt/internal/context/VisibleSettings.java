package io.catalyst.tt.internal.context;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.StringUtils;

/**
 * Builds {@code c.config}. Spring's environment holds far more than Catalyst's configuration does, and a template can
 * dump or index a hash, so this has only the application's own settings, without those that are named as secrets.
 */
final class VisibleSettings {
    private static final Pattern FRAMEWORK =
            Pattern.compile("(?i)(?:spring|springdoc|server|management|logging|catalyst|local)\\b");
    private static final Pattern SECRET = Pattern.compile(
            "password|passwd|passphrase|secret|credential|token|(?:private|api|access|signing|encryption)key");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}]");

    private VisibleSettings() {}

    static Map<String, Object> of(ConfigurableEnvironment environment) {
        Map<String, Object> tree = branch();
        Map<String, PropertySource<?>> lists = new HashMap<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            for (String name : namesIn(source)) {
                // As in Boot, the first source that has a list gives all of it.
                boolean hidden = FRAMEWORK.matcher(name).lookingAt()
                        || SECRET.matcher(loose(name)).find()
                        || !lists.computeIfAbsent(loose(name.split("\\[\\d", 2)[0]), key -> source)
                                .equals(source);
                Object value = hidden ? null : valueOf(name, environment);
                if (value != null) {
                    put(tree, StringUtils.tokenizeToStringArray(name, ".["), value);
                }
            }
        }
        Optional.ofNullable(environment.getProperty("spring.application.name"))
                .ifPresent(name -> tree.putIfAbsent("name", name));
        tree.replaceAll((key, value) -> withLists(value));
        return tree;
    }

    /** The machine's variables, a vault and a tree of mounted secrets name nothing here. */
    private static String[] namesIn(PropertySource<?> source) {
        boolean own = (source instanceof MapPropertySource || source instanceof CommandLinePropertySource)
                && !(source instanceof SystemEnvironmentPropertySource)
                && !source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);
        return own ? ((EnumerablePropertySource<?>) source).getPropertyNames() : new String[0];
    }

    /** The text "false" would be true in a template. */
    private static @Nullable Object valueOf(String name, Environment environment) {
        try {
            String text = environment.getProperty(name);
            return "true".equalsIgnoreCase(text) || "false".equalsIgnoreCase(text) ? Boolean.valueOf(text) : text;
        } catch (IllegalArgumentException unresolvedPlaceholder) {
            return null;
        }
    }

    private static void put(Map<String, Object> tree, String[] path, Object value) {
        Map<String, Object> at = tree;
        for (int i = 0; i < path.length; i++) {
            String key = INDEX.matcher(path[i]).matches()
                    ? path[i]
                    : path[i].endsWith("]") ? path[i].replace("]", "") : path[i].replace('-', '_');
            if (i == path.length - 1) {
                at.putIfAbsent(key, value);
            } else {
                at = branchOf(at.compute(key, (same, old) -> old instanceof Map ? old : branch()));
            }
        }
    }

    private static Object withLists(Object value) {
        if (!(value instanceof Map)) {
            return value;
        }
        Map<String, Object> branch = branchOf(value);
        branch.replaceAll((key, each) -> withLists(each));
        return branch.keySet().stream().allMatch(INDEX.asMatchPredicate())
                ? branch.keySet().stream()
                        .sorted(Comparator.comparingInt(key -> Integer.parseInt(key.replace("]", ""))))
                        .map(branch::get)
                        .toList()
                : branch;
    }

    private static Map<String, Object> branch() {
        return new TreeMap<>(Comparator.comparing(VisibleSettings::loose));
    }

    @SuppressWarnings("unchecked") // Every map of the tree comes from branch().
    private static Map<String, Object> branchOf(Object value) {
        return (Map<String, Object>) value;
    }

    private static String loose(String name) {
        return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }
}
