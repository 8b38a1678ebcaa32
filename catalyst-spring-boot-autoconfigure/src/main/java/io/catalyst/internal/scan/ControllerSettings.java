package io.catalyst.internal.scan;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code catalyst.controllers.<name>} says of one controller.
 *
 * @param actions the attributes to set, by action name or {@code *}
 */
public record ControllerSettings(
        @Nullable String namespace, @Nullable String path, Map<String, Map<String, Object>> actions) {

    static final ControllerSettings NONE = new ControllerSettings(null, null, Map.of());
}
