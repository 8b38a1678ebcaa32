package io.catalyst;

import java.util.Map;

/**
 * Merges {@code catalyst.components.<name>.*} over a component's defaults, for a constructor or a {@code @Bean} method.
 * Maps merge at every depth, lists are replaced whole, and the application wins. Inject it as a bean.
 */
public interface ComponentConfig {

    /** Returns the merged configuration as a record or JavaBean. */
    <T> T bind(String name, Class<T> type, Map<String, ?> defaults);

    /** Returns the configuration as a record or JavaBean, whose own initial values are the defaults. */
    default <T> T bind(String name, Class<T> type) {
        return bind(name, type, Map.of());
    }
}
