package io.catalyst.internal.mapping;

import io.catalyst.internal.http.RequestUris;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.PathMatcher;
import org.springframework.web.servlet.resource.ResourceHandlerUtils;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.util.UrlPathHelper;

/** Tells whether one of the application's resource handlers has a file for a request. */
record StaticFiles(ResourceUrlProvider resources) {

    private static final PathMatcher PATTERNS = new AntPathMatcher();

    /**
     * Asks the handlers' resolvers, which unlike the provider's own look-up know versioned names such as a-3f2c.css.
     */
    boolean has(HttpServletRequest request) {
        String path = RequestUris.pathWithinApplication(request);
        for (Map.Entry<String, ResourceHttpRequestHandler> entry :
                resources.getHandlerMap().entrySet()) {
            if (PATTERNS.match(entry.getKey(), path)) {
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
