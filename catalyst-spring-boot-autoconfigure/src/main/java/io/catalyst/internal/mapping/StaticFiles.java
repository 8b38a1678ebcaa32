package io.catalyst.internal.mapping;

import io.catalyst.internal.http.RequestUris;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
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
    private static final Pattern PLAIN_PATH = Pattern.compile("/([\\w-]++)[\\w/-]*+");

    private final ResourceUrlProvider resources;
    private final Map<ClassPathResource, ClassPathFolder> folders = new ConcurrentHashMap<>();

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

    /** Decides without the resolvers, where the path is plain and none of them renames files. */
    private boolean isRuledOut(String pattern, ResourceHttpRequestHandler handler, String path) {
        Matcher plain = PLAIN_PATH.matcher(path);
        List<ResourceResolver> resolvers = handler.getResourceResolvers();
        if (!pattern.equals("/**")
                || resolvers.size() != 1
                || resolvers.get(0).getClass() != PathResourceResolver.class
                || !plain.matches()) {
            return false;
        }
        return handler.getLocations().stream().noneMatch(location -> mayHave(location, plain.group(1), path));
    }

    private boolean mayHave(Resource location, String firstSegment, String path) {
        try {
            return location instanceof ClassPathResource folder
                    ? folders.computeIfAbsent(folder, ClassPathFolder::new).mayHave(firstSegment)
                    : location.createRelative(path.substring(1)).exists();
        } catch (IOException unknown) {
            return true;
        }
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
