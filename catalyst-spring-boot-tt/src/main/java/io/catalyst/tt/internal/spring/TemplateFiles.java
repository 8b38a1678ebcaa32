package io.catalyst.tt.internal.spring;

import io.catalyst.tt.internal.engine.IncludePath;
import io.catalyst.tt.internal.engine.Options;
import io.catalyst.tt.internal.tree.Sources;
import io.catalyst.tt.internal.tree.Template;
import io.catalyst.tt.internal.value.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentLruCache;

/** The include path, and the folders that one request may put before it. */
final class TemplateFiles {
    static final String ADDITIONAL = "additional_template_paths";

    private static final int CACHED_FOLDERS = 256;

    private final List<ResourceFolder> folders;
    private final IncludePath usual;
    private final ConcurrentLruCache<String, IncludePath> additional;

    TemplateFiles(List<ResourceFolder> folders, Options options, ResourceLoader loader) {
        this.folders = folders;
        this.usual = new IncludePath(List.copyOf(folders), options);
        this.additional = new ConcurrentLruCache<>(
                CACHED_FOLDERS, location -> new IncludePath(List.of(ResourceFolder.at(location, loader)), options));
    }

    List<ResourceFolder> folders() {
        return folders;
    }

    /** Takes the value of {@code additional_template_paths}: locations or paths, one or several. */
    Sources after(@Nullable Object locations) {
        if (locations == null) {
            return usual;
        }
        Collection<?> all = locations instanceof Collection<?> many
                ? many
                : locations instanceof Object[] array ? Arrays.asList(array) : List.of(locations);
        List<Sources> layers = new ArrayList<>();
        all.forEach(each -> layers.add(additional.get(locationOf(each))));
        layers.add(usual);
        return new Layers(layers);
    }

    private static String locationOf(@Nullable Object given) {
        if (given instanceof Path path) {
            return path.toUri().toString();
        }
        Assert.isTrue(
                given instanceof CharSequence,
                () -> ADDITIONAL + " takes Spring locations and Paths, not " + ClassUtils.getDescriptiveType(given));
        return String.valueOf(given);
    }

    /** A file that does not parse exists too. Rendering it gives the error. */
    static boolean has(Sources sources, String name) {
        try {
            return sources.template(name) != null;
        } catch (Failure failure) {
            return IncludePath.isSafe(name);
        }
    }

    private record Layers(List<Sources> layers) implements Sources {
        @Override
        public @Nullable Template template(String name) {
            return first(layer -> layer.template(name));
        }

        @Override
        public @Nullable String text(String name) {
            return first(layer -> layer.text(name));
        }

        @Override
        public @Nullable Long modified(String name) {
            return first(layer -> layer.modified(name));
        }

        private <T> @Nullable T first(Function<Sources, @Nullable T> lookup) {
            for (Sources layer : layers) {
                T found = lookup.apply(layer);
                if (found != null) {
                    return found;
                }
            }
            return null;
        }
    }
}
