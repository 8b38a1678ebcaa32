package io.catalyst.port;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** The options of a Template Toolkit view, as {@code catalyst.tt} properties. */
final class TemplateSettings {
    private static final Set<String> FLAGS = Set.of("TRIM", "INTERPOLATE", "ANYCASE", "STRICT", "RECURSION");
    private static final Set<String> TEXTS = Set.of("PRE_CHOMP", "POST_CHOMP", "START_TAG", "END_TAG", "TAG_STYLE");
    private static final Set<String> LISTS = Set.of("WRAPPER", "PRE_PROCESS", "POST_PROCESS");

    /** These change no page. */
    private static final Set<String> IDLE = Set.of(
            "COMPILE_DIR",
            "COMPILE_EXT",
            "CACHE_SIZE",
            "STAT_TTL",
            "DELIMITER",
            "render_die",
            "catalyst_component_name");

    private static final Map<String, String> USUAL = Map.of("CLASS", "Template", "CATALYST_VAR", "c");

    private final PerlView view;
    private final StringBuilder yaml = new StringBuilder();
    private final List<String> notes = new ArrayList<>();

    private TemplateSettings(Dump dump, PerlView view) {
        this.view = view;
        if (view.name().equals(dump.defaultView()) || dump.views().size() == 1) {
            yaml.append("catalyst.default-view: HTML\n");
        }
        if (!view.config().containsKey("ENCODING")) {
            yaml.append("# The view has no ENCODING, so Perl takes each byte of a template for a character.\n");
            set("encoding", "ISO-8859-1");
        }
        new TreeMap<>(view.config()).forEach(this::carry);
        view.omitted().stream().filter(key -> !IDLE.contains(key)).forEach(this::leave);
        dump.views().stream()
                .filter(other -> other.templateToolkit() && !other.equals(view))
                .forEach(other -> notes.add("The settings of the view " + other.name()
                        + " are not carried over. Java has one set, which is that of " + view.name() + "."));
    }

    /** Takes the default view if it is one of Template Toolkit, and else the first that is. */
    static Optional<TemplateSettings> of(Dump dump) {
        return dump.views().stream()
                .filter(PerlView::templateToolkit)
                .min(Comparator.comparing(view -> !view.name().equals(dump.defaultView())))
                .map(view -> new TemplateSettings(dump, view));
    }

    String yaml() {
        return Templates.text("move/templates.yml") + yaml + "\n";
    }

    List<String> notes() {
        return notes;
    }

    private void carry(String key, Object value) {
        String property = key.toLowerCase(Locale.ROOT).replace('_', '-');
        String text = value.toString();
        boolean on = !text.isEmpty() && !text.equals("0");
        if (FLAGS.contains(key)) {
            set(property, on);
        } else if (LISTS.contains(key)) {
            set(property, names(value));
        } else if (key.equals("INCLUDE_PATH")) {
            set(
                    property,
                    names(value).stream()
                            .map(folder -> "file:" + folder + (folder.endsWith("/") ? "" : "/"))
                            .toList());
        } else if (key.equals("TEMPLATE_EXTENSION") || TEXTS.contains(key)) {
            if (!text.isEmpty()) {
                set(TEXTS.contains(key) ? property : "extension", text);
            }
        } else if (key.equals("ENCODING")) {
            set(property, text.matches("(?i):?utf-?8(-strict)?") ? "UTF-8" : text);
        } else if (on && !IDLE.contains(key) && !text.equals(USUAL.get(key))) {
            leave(key);
        }
    }

    private List<String> names(Object value) {
        String delimiter = view.config().getOrDefault("DELIMITER", ":").toString();
        Stream<?> names = value instanceof List<?> list
                ? list.stream()
                : Stream.of(value.toString().split(Pattern.quote(delimiter), -1));
        return names.map(Object::toString).filter(name -> !name.isEmpty()).toList();
    }

    /** JSON is YAML too. Spring would take a dollar sign before a brace for a placeholder. */
    private void set(String property, Object value) {
        yaml.append("catalyst.tt.")
                .append(property)
                .append(": ")
                .append(JsonMapper.shared().writeValueAsString(value).replace("${", "\\\\${"))
                .append('\n');
    }

    private void leave(String key) {
        notes.add("The option " + key + " of the view " + view.name() + " is not carried over.");
    }
}
