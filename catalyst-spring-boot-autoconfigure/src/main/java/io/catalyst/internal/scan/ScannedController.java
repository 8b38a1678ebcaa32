package io.catalyst.internal.scan;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A controller, with what was found in it.
 *
 * @param methods all of its methods
 * @param parent the link that {@code @Chained} on its class names, if it has actions
 */
public record ScannedController(
        ControllerBean bean,
        Set<Method> methods,
        List<ActionSource> actions,
        @Nullable String parent) {}
