package io.catalyst.port;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.json.JsonMapper;

/** Makes dumps without Perl. */
final class Dumps {
    private Dumps() {}

    /**
     * Each attribute is {@code Name} or {@code Name=value}. {@code Does} gives a role, and {@code Modifier} a modifier.
     */
    static PerlAction action(String controller, String name, int segments, String... attributes) {
        Map<String, List<String>> parsed = new LinkedHashMap<>();
        for (String attribute : attributes) {
            String[] parts = attribute.split("=", 2);
            parsed.put(parts[0], parts.length == 1 ? List.of() : List.of(parts[1]));
        }
        List<String> modifiers = Objects.requireNonNullElse(parsed.remove("Modifier"), List.of());
        String namespace = controller.toLowerCase(Locale.ROOT).replace("::", "/");
        String owner = "App::Controller::" + controller;
        return new PerlAction(
                owner,
                namespace,
                namespace,
                name,
                owner + "::" + name,
                parsed,
                segments,
                List.of(),
                "",
                parsed.getOrDefault("Does", List.of()),
                modifiers,
                List.of());
    }

    static String json(PerlAction... actions) {
        return JsonMapper.shared()
                .writeValueAsString(new Dump(
                        "catalyst-routes 2",
                        "App",
                        List.of("Catalyst::Plugin::Session"),
                        List.of(),
                        false,
                        "",
                        List.of(),
                        List.of(actions)));
    }

    /** The same in the first format. */
    static String oldJson(PerlAction... actions) {
        return json(actions)
                .replace("routes 2", "routes 1")
                .replaceAll("\"modifiers\":\\[.*?],|\"multivalue\":false,", "");
    }
}
