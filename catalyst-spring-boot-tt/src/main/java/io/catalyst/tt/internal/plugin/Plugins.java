package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standard plugins, by their names in lower case. */
public final class Plugins {
    private Plugins() {}

    public static Map<String, Plugin> standard() {
        return Map.of(
                "date",
                DatePlugin::new,
                "dumper",
                DumperPlugin::new,
                "format",
                FormatPlugin::create,
                "html",
                HtmlPlugin::new,
                "math",
                args -> new MathPlugin(),
                "string",
                StringPlugin::new,
                "table",
                TablePlugin::new,
                "url",
                UrlPlugin::new);
    }

    /** Returns the named args with their names in lower case. */
    static Map<String, @Nullable Object> settings(Args args) {
        Map<String, @Nullable Object> settings = new HashMap<>();
        args.named().forEach((name, value) -> settings.put(Texts.lower(name), value));
        return settings;
    }
}
