package io.catalyst.internal.mapping;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * Tells that a folder of the class path lacks a name, which its class loader finds out only by a search of every module
 * and jar. A jar does not change, so it is listed once. A directory is asked each time, if it has the folder at first:
 * most have none of Boot's four, and each look is a call of the operating system.
 */
final class ClassPathFolder {
    private final List<File> directories = new ArrayList<>();
    private final Set<String> packed = new HashSet<>();
    private final boolean listed;

    ClassPathFolder(ClassPathResource folder) {
        this.listed = folder.getPath().endsWith("/") && showsItsRoots(folder.getClassLoader()) && list(folder);
    }

    /** Returns false only if the folder has no file or directory of this name. */
    boolean mayHave(String name) {
        return !listed || packed.contains(name) || directories.stream().anyMatch(each -> new File(each, name).exists());
    }

    /** Spring finds the roots of the class path, and of a URLClassLoader, but not those of modules. */
    private static boolean showsItsRoots(@Nullable ClassLoader loader) {
        return loader instanceof URLClassLoader
                ? showsItsRoots(loader.getParent())
                : ClassLoader.getSystemClassLoader().equals(loader) && System.getProperty("jdk.module.path") == null;
    }

    private boolean list(ClassPathResource folder) {
        try {
            Resource[] roots =
                    new PathMatchingResourcePatternResolver(folder.getClassLoader()).getResources("classpath*:");
            for (Resource root : roots) {
                if (root.isFile()) {
                    File directory = new File(root.getFile(), folder.getPath());
                    if (directory.isDirectory()) {
                        directories.add(directory);
                    }
                } else if (root.getURL().openConnection() instanceof JarURLConnection jar) {
                    listJar(jar, folder.getPath());
                } else {
                    return false;
                }
            }
            return roots.length > 0;
        } catch (IOException unlistable) {
            return false;
        }
    }

    private void listJar(JarURLConnection root, String folder) throws IOException {
        String prefix = Objects.requireNonNullElse(root.getEntryName(), "") + folder;
        root.setUseCaches(false);
        try (JarFile jar = root.getJarFile()) {
            jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(prefix))
                    .forEach(name -> packed.add(name.substring(prefix.length()).split("/", 2)[0]));
        }
    }
}
