package io.catalyst.sample;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class H2Tests extends OnADatabase {
    @BeforeAll
    static void start(@TempDir Path directory) {
        openOld("jdbc:h2:file:" + directory.resolve("library"), "sa", "");
    }

    @AfterAll
    static void stop() {
        close();
    }
}
