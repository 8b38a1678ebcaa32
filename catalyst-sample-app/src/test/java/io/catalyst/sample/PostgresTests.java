package io.catalyst.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;

/** Debian's {@code pg_virtualenv} runs a server of its own, on a free port, for as long as a command lasts. */
class PostgresTests extends OnADatabase {
    private static Process server;

    @BeforeAll
    static void start() throws IOException {
        boolean found = Files.isExecutable(Path.of("/usr/bin/pg_virtualenv"));
        String missing = "Needs Debian's package postgresql";
        assertThat(found || !Boolean.getBoolean("postgres.required"))
                .as(missing)
                .isTrue();
        Assumptions.assumeTrue(found, missing);
        server = new ProcessBuilder(
                        "pg_virtualenv",
                        "-t",
                        "-i",
                        "--encoding=UTF8 --locale=C",
                        "sh",
                        "-c",
                        "echo ready $PGPORT $PGUSER $PGPASSWORD; cat")
                .redirectErrorStream(true)
                .start();
        String[] words = server.inputReader()
                .lines()
                .filter(line -> line.startsWith("ready "))
                .findFirst()
                .orElseThrow()
                .split(" ");
        openOld("jdbc:postgresql://127.0.0.1:" + words[1] + "/postgres", words[2], words[3]);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        close();
        if (server != null) {
            server.getOutputStream().close();
            server.waitFor();
        }
    }
}
