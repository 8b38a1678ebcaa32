package io.catalyst.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The other programs that tests need. */
final class Programs {
    static final String LIB = "-I" + Path.of("src/test/resources/perl").toAbsolutePath();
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
        int status = new ProcessBuilder("perl", LIB, "dump.pl", application)
                .redirectOutput(dump.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        assertThat(errors).content().isEmpty();
        assertThat(status).isZero();
        return dump;
    }
}
