package io.catalyst.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.springframework.util.Assert;
import org.springframework.util.FileSystemUtils;

/** Compiles controllers that are too many to write out. */
public final class Generated {

    static final Path CLASSES = Path.of("peers").toAbsolutePath();

    private static final String IMPORTS = """
            import io.catalyst.Context;
            import io.catalyst.annotation.*;
            import java.util.*;
            import org.springframework.web.bind.annotation.*;
            """;

    private Generated() {}

    /** Takes the source of some classes, and returns the name of a class that scans them. */
    public static String compile(String packageName, String classes) throws IOException {
        FileSystemUtils.deleteRecursively(CLASSES.resolve(packageName));
        Path source = Files.createDirectories(CLASSES).resolve(packageName + ".java");
        Files.writeString(
                source,
                "package " + packageName + ";\n" + IMPORTS + classes
                        + "@org.springframework.context.annotation.ComponentScan class Scan {}");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-parameters", "-proc:none", "-d", CLASSES.toString(), source.toString());
        Assert.state(status == 0, () -> source + " does not compile");
        return packageName + ".Scan";
    }
}
