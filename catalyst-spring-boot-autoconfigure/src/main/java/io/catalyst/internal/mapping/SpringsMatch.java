package io.catalyst.internal.mapping;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.accept.ApiVersionHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * The best match that Spring's own mapping has for a request.
 *
 * @param handler as it was registered
 * @param versionAsked whether the request has an API version, be that the default one
 */
public record SpringsMatch(HandlerMethod handler, String pattern, Map<?, ?> variables, boolean versionAsked) {

    /**
     * Returns null if no mapping has both the request's path and its other conditions. It leaves no trace on the
     * request.
     */
    static @Nullable SpringsMatch of(HandlerMapping springs, HttpServletRequest request) {
        Trial trial = new Trial(request);
        try {
            if (!ServletRequestPathUtils.hasParsedRequestPath(trial)) {
                ServletRequestPathUtils.parseAndCache(trial);
            }
            springs.getHandler(trial);
        } catch (Exception objection) {
            // What Spring has noted by now decides. It may fail after a match, as for a bean that needs a request's
            // scope.
        }
        return trial.noted(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler
                        && trial.noted(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String pattern
                        && trial.noted(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                ? new SpringsMatch(
                        handler,
                        pattern,
                        variables,
                        trial.noted(HandlerMapping.API_VERSION_ATTRIBUTE) instanceof ApiVersionHolder version
                                && version.hasVersion())
                : null;
    }

    /** Keeps to itself the attributes that a mapping sets. */
    private static final class Trial extends HttpServletRequestWrapper {

        private final Map<String, @Nullable Object> noted = new HashMap<>();

        Trial(HttpServletRequest request) {
            super(request);
        }

        @Nullable
        Object noted(String name) {
            return noted.get(name);
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return noted.containsKey(name) ? noted.get(name) : super.getAttribute(name);
        }

        @Override
        public void setAttribute(String name, @Nullable Object value) {
            noted.put(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            noted.put(name, null);
        }
    }
}
