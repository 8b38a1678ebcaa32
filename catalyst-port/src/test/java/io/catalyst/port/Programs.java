package io.catalyst.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The other programs that tests need. */
final class Programs {
    static final String LIB = "-I" + Path.of("src/test/resources/perl").toAbsolutePath();
    static final String PLUGIN = "-I" + Path.of("lib").toAbsolutePath();
    static final String SECRET = "a-secret-for-tests-0123456789abcdef";
    static final String NGINX = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";

    private Programs() {}

    /** Skips the test unless the command succeeds. */
    static void need(String... command) throws InterruptedException {
        boolean found;
        try {
            found = new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException ex) {
            found = false;
        }
        String missing = "Needs " + String.join(" ", command);
        assertThat(found || !Boolean.getBoolean("perl.required")).as(missing).isTrue();
        assumeTrue(found, missing);
    }

    static Path dump(String application, Path directory) throws Exception {
        Path dump = directory.resolve("routes.json");
        Path errors = directory.resolve("errors");
        int status = in(directory, "perl", LIB, PLUGIN, "dump.pl", application)
                .redirectOutput(dump.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(errors)).isZero();
        return dump;
    }

    /** Gives a program the directory for what it stores, and the bridge's secret. */
    static ProcessBuilder in(Path directory, String... command) {
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().putAll(Map.of("TEST_STATE", directory.toString(), "CATALYST_BRIDGE_SECRET", SECRET));
        return program;
    }
}
