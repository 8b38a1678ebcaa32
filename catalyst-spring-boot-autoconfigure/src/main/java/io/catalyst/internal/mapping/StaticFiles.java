package io.catalyst.internal.mapping;

import io.catalyst.internal.http.RequestUris;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.PathMatcher;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.springframework.web.servlet.resource.ResourceHandlerUtils;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.util.UrlPathHelper;

/** Tells whether one of the application's resource handlers has a file for a request. */
final class StaticFiles {
    private static final PathMatcher PATTERNS = new AntPathMatcher();

    private final ResourceUrlProvider resources;
    private final Map<Resource, TopLevelNames> names = new ConcurrentHashMap<>();

    StaticFiles(ResourceUrlProvider resources) {
        this.resources = resources;
    }

    /**
     * Asks the handlers' resolvers, which unlike the provider's own look-up know versioned names such as a-3f2c.css.
     */
    boolean has(HttpServletRequest request) {
        String path = RequestUris.pathWithinApplication(request);
        for (Map.Entry<String, ResourceHttpRequestHandler> entry :
                resources.getHandlerMap().entrySet()) {
            if (!isRuledOut(entry.getKey(), entry.getValue(), path) && PATTERNS.match(entry.getKey(), path)) {
                String within = PATTERNS.isPattern(entry.getKey())
                        ? PATTERNS.extractPathWithinPattern(entry.getKey(), path)
                        : path;
                String file = ResourceHandlerUtils.normalizeInputPath(
                        UrlPathHelper.defaultInstance.removeSemicolonContent(within));
                ResourceHttpRequestHandler handler = entry.getValue();
                if (!ResourceHandlerUtils.shouldIgnoreInputPath(file)
                        && new Resolvers(handler.getResourceResolvers(), 0)
                                        .resolveResource(request, file, handler.getLocations())
                                != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Decides by the first segment alone, where that is plain and no resolver renames files. */
    private boolean isRuledOut(String pattern, ResourceHttpRequestHandler handler, String path) {
        String first = path.isEmpty() ? "" : TopLevelNames.first(path.substring(1));
        if (!isPlain(first)) {
            return false;
        }
        if (!pattern.equals("/**")) {
            String literal = pattern.startsWith("/") ? TopLevelNames.first(pattern.substring(1)) : "";
            return isPlain(literal) && !literal.equals(first);
        }
        List<ResourceResolver> resolvers = handler.getResourceResolvers();
        // What looks like a file is always searched for: a jar without entries for its directories cannot be listed.
        if (path.indexOf('.') >= 0
                || path.indexOf('%') >= 0
                || resolvers.size() != 1
                || resolvers.get(0).getClass() != PathResourceResolver.class) {
            return false;
        }
        for (Resource location : handler.getLocations()) {
            if (names.computeIfAbsent(location, TopLevelNames::new).mayHave(first)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(String segment) {
        for (int i = 0; i < segment.length(); i++) {
            char each = segment.charAt(i);
            if ((each < 'a' || each > 'z') && (each < '0' || each > '9') && each != '-' && each != '_') {
                return false;
            }
        }
        return !segment.isEmpty();
    }

    private record Resolvers(List<ResourceResolver> all, int next) implements ResourceResolverChain {

        @Override
        public @Nullable Resource resolveResource(
                @Nullable HttpServletRequest request, String path, List<? extends Resource> locations) {
            return next == all.size()
                    ? null
                    : all.get(next).resolveResource(request, path, locations, new Resolvers(all, next + 1));
        }

        @Override
        public @Nullable String resolveUrlPath(String path, List<? extends Resource> locations) {
            return next == all.size()
                    ? null
                    : all.get(next).resolveUrlPath(path, locations, new Resolvers(all, next + 1));
        }
    }
}
