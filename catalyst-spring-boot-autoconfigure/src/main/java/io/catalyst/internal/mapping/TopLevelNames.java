package io.catalyst.internal.mapping;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ResourceUtils;
import org.springframework.web.context.support.ServletContextResource;

/**
 * The names at the top of a location of static files, which rule out most paths without a search of every jar. Jars are
 * listed once, and directories again after a second.
 */
final class TopLevelNames {
    private static final long FRESH_NANOS = 1_000_000_000L;

    private final Resource location;
    private final Map<String, Set<String>> jars = new ConcurrentHashMap<>();
    private volatile Listing listing;

    /** The names are in lower case, since a file system may ignore it, and null if they cannot be known. */
    private record Listing(@Nullable Set<String> names, long time) {}

    TopLevelNames(Resource location) {
        this.location = location;
        this.listing = new Listing(null, System.nanoTime() - FRESH_NANOS);
    }

    /** Returns false only if the location has no file or directory of this name, which is in lower case. */
    boolean mayHave(String name) {
        Listing known = listing;
        long now = System.nanoTime();
        if (now - known.time() >= FRESH_NANOS) {
            listing = new Listing(null, now); // Meanwhile, other requests search.
            known = new Listing(list(), now);
            listing = known;
        }
        return known.names() == null || known.names().contains(name);
    }

    private @Nullable Set<String> list() {
        Set<String> names = new HashSet<>();
        if (location instanceof ServletContextResource web && web.getPath().equals("/")) {
            Set<String> paths = web.getServletContext().getResourcePaths("/");
            Objects.requireNonNullElse(paths, Set.<String>of()).forEach(path -> names.add(first(path.substring(1))));
            return names;
        }
        if (!(location instanceof ClassPathResource folder)
                || folder.getClassLoader() == null
                || !folder.getPath().endsWith("/")) {
            return null;
        }
        try {
            for (URL root : Collections.list(folder.getClassLoader().getResources(folder.getPath()))) {
                if (ResourceUtils.isJarURL(root)) {
                    names.addAll(inJar(root.toString(), folder));
                } else {
                    Stream.of(Objects.requireNonNull(ResourceUtils.getFile(root).list()))
                            .forEach(name -> names.add(first(name)));
                }
            }
            return names;
        } catch (IOException | RuntimeException unlistable) {
            return null;
        }
    }

    private Set<String> inJar(String root, ClassPathResource folder) throws IOException {
        Set<String> names = jars.get(root);
        if (names == null) {
            names = new HashSet<>();
            for (Resource entry :
                    new PathMatchingResourcePatternResolver(folder.getClassLoader()).getResources(root + "**")) {
                String url = entry.getURL().toString();
                if (!url.startsWith(root)) {
                    throw new IOException(url + " is not below " + root);
                }
                names.add(first(url.substring(root.length())));
            }
            jars.put(root, names);
        }
        return names;
    }

    /** Returns the first segment of a relative path, in lower case. */
    static String first(String path) {
        int slash = path.indexOf('/');
        return (slash < 0 ? path : path.substring(0, slash)).toLowerCase(Locale.ROOT);
    }
}
