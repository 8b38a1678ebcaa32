package io.catalyst.tt.internal.spring;

import io.catalyst.tt.internal.engine.Folder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternUtils;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/**
 * A Spring location on the include path.
 *
 * @param location ends with a slash
 */
record ResourceFolder(String location, ResourceLoader loader) implements Folder {
    /** A template is code, so it never comes over the network. */
    private static final Pattern LOCAL =
            Pattern.compile("(?:classpath:|(?:jar:)?file:|jar:nested:|(?!\\w+:))[^*]+|classpath:");

    static ResourceFolder at(String given, ResourceLoader loader) {
        String location = given.strip().replaceFirst("^classpath\\*:", "classpath:");
        Assert.isTrue(
                LOCAL.matcher(location).matches(),
                () -> "\"" + given
                        + "\" is no folder of templates. Give a classpath: or file: location without wildcards.");
        return new ResourceFolder(location.endsWith("/") ? location : location + "/", loader);
    }

    boolean has(String name) {
        return loader.getResource(location + name).isReadable();
    }

    @Override
    public @Nullable InputStream open(String name) throws IOException {
        Resource file = loader.getResource(location + name);
        return file.isReadable() ? file.getInputStream() : null;
    }

    @Override
    public @Nullable Long modified(String name) throws IOException {
        return has(name) ? loader.getResource(location + name).lastModified() / 1000 : null;
    }

    /** Returns the names of all its files. On the class path, several jars and folders may have some. */
    Set<String> names() throws IOException {
        ResourcePatternResolver resolver = ResourcePatternUtils.getResourcePatternResolver(loader);
        Set<String> names = new TreeSet<>();
        for (Resource root : resolver.getResources(location.replaceFirst("^classpath:", "classpath*:"))) {
            if (root.isFile()) {
                addFiles(root.getFile().toPath(), names);
            } else if (root.exists()) {
                String prefix = root.getURL().toString();
                for (Resource file : resolver.getResources(prefix + "**/*")) {
                    String url = file.getURL().toString();
                    if (url.startsWith(prefix) && !url.endsWith("/")) {
                        names.add(StringUtils.uriDecode(url.substring(prefix.length()), StandardCharsets.UTF_8));
                    }
                }
            }
        }
        return names;
    }

    private static void addFiles(Path root, Set<String> names) throws IOException {
        if (Files.isDirectory(root)) {
            try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(Files::isRegularFile)
                        .forEach(file ->
                                names.add(root.relativize(file).toString().replace(File.separatorChar, '/')));
            } catch (UncheckedIOException unreadable) {
                throw new IOException(unreadable.getMessage(), unreadable);
            }
        }
    }
}
