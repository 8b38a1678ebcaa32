package io.catalyst.internal.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.util.ClassUtils;

/** Opens the file from which a class was loaded. */
public final class ClassFiles {

    private ClassFiles() {}

    /** Returns null if there is none, as for a generated class. */
    public static @Nullable ClassReader read(Class<?> type) {
        try (InputStream file = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
            return file == null ? null : new ClassReader(file.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException("Cannot read the class file of " + type, unreadable);
        }
    }

    /** Returns the supertypes of a class, each before those that extend it, and then the class. */
    public static List<Class<?>> lineage(Class<?> type) {
        List<Class<?>> lineage = new ArrayList<>();
        addLineage(type, lineage);
        return lineage;
    }

    private static void addLineage(@Nullable Class<?> type, List<Class<?>> lineage) {
        if (type != null && !lineage.contains(type)) {
            addLineage(type.getSuperclass(), lineage);
            Stream.of(type.getInterfaces()).forEach(each -> addLineage(each, lineage));
            lineage.add(type);
        }
    }
}
