package io.catalyst.tt.internal.plugin;

import java.util.Map;

/** The standard plugins, by their names in lower case. */
public final class Plugins {
    private Plugins() {}

    public static Map<String, Plugin> standard() {
        return Map.of();
    }
}
