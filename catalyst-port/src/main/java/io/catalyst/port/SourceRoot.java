package io.catalyst.port;

import com.palantir.javapoet.JavaFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.lang.model.SourceVersion;

/** Where the sources of one package go. */
record SourceRoot(Path root, String packageName) {
    SourceRoot {
        if (!SourceVersion.isName(packageName)) {
            throw new PortException("\"" + packageName + "\" is not the name of a Java package.");
        }
    }

    Path directory() {
        return resolve(packageName.replace('.', '/'));
    }

    Path fileOf(String className) {
        return resolve(packageName.replace('.', '/') + "/" + className + ".java");
    }

    Path fileOf(JavaFile source) {
        return fileOf(source.typeSpec().name());
    }

    /** The copy of the dump that the sources follow. */
    Path baseline() {
        return resolve(packageName + ".routes.json");
    }

    private Path resolve(String name) {
        try {
            return root.resolve(name);
        } catch (InvalidPathException ex) {
            throw new PortException("Cannot write to " + root + ": " + ex, ex);
        }
    }
}
