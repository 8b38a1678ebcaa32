package io.catalyst.internal.scan;

import io.catalyst.internal.problem.SetupException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.beans.factory.config.EmbeddedValueResolver;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.StringValueResolver;

/** Resolves <code>${property}</code> and <code>#{expression}</code> in a path, as Spring does in a mapping's. */
final class PathPlaceholders {
    private final StringValueResolver resolver;

    PathPlaceholders(ConfigurableBeanFactory beans) {
        this.resolver = new EmbeddedValueResolver(beans);
    }

    /** Takes the method or class that has the path, for messages. */
    String resolve(String origin, String path) {
        if (!path.contains("${") && !path.contains("#{")) {
            return path;
        }
        String resolved;
        try {
            resolved = resolver.resolveStringValue(path);
        } catch (IllegalArgumentException | BeansException failure) {
            SetupException problem = unresolved(
                    origin,
                    path,
                    NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
            problem.initCause(failure);
            throw problem;
        }
        if (resolved == null) {
            throw unresolved(origin, path, "its value is null");
        }
        // A context without a placeholder configurer leaves what it does not know.
        if (resolved.contains("${") && !path.contains("\\${")) {
            throw unresolved(origin, path, "a property is not set in " + resolved);
        }
        return resolved;
    }

    private static SetupException unresolved(String origin, String path, @Nullable String reason) {
        return new SetupException(
                origin,
                "has the path \"" + path + "\", which cannot be resolved: " + reason,
                "Set the property, or give it a default as in ${name:default}. Correct an expression.");
    }
}
