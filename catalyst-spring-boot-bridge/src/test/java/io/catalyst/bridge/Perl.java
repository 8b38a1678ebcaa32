package io.catalyst.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.jspecify.annotations.Nullable;

/** {@code site.psgi} under Starman. All the tests share one, which ends with the JVM. */
record Perl(int port, Path store) {

    static final String SECRET = "0123456789abcdef0123456789abcdef";

    /** Stops a command even if this JVM is killed, which no shutdown hook would. */
    private static final String UNTIL_INPUT_ENDS = "exec 3<&0; (read -r line <&3; kill $$) & exec \"$@\"";

    private static @Nullable Perl running;

    static synchronized Perl get() throws Exception {
        if (running == null) {
            String missing =
                    "Needs Perl with Starman, Catalyst, and its plugins for sessions in files and for authentication";
            boolean found = isInstalled();
            assertThat(found || !Boolean.getBoolean("perl.required"))
                    .as(missing)
                    .isTrue();
            assumeTrue(found, missing);
            running = start();
        }
        return running;
    }

    private static boolean isInstalled() throws InterruptedException {
        List<String> command = new ArrayList<>(List.of("perl", "-e1", "-MStarman"));
        Stream.of("Session::Store::File", "Session::State::Cookie", "Authentication")
                .forEach(plugin -> command.add("-MCatalyst::Plugin::" + plugin));
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException ex) {
            return false;
        }
    }

    private static Perl start() throws IOException {
        Path store = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "perl");
        Files.createFile(store.resolve("calls"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        ProcessBuilder starman = new ProcessBuilder(
                        "sh",
                        "-c",
                        UNTIL_INPUT_ENDS,
                        "sh",
                        "starman",
                        "-I../catalyst-port/lib",
                        "--preload-app",
                        "--workers=2",
                        "--disable-keepalive",
                        "--listen=127.0.0.1:" + port,
                        "src/test/resources/site.psgi")
                .redirectErrorStream(true)
                .redirectOutput(store.resolve("log").toFile());
        starman.environment()
                .putAll(Map.of(
                        "CATALYST_BRIDGE_SECRET", SECRET, "STORE", store.toString(), "RECIPE", Manual.blocks("perl")));
        Process process = starman.start();
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .failFast("See " + store, () -> !process.isAlive())
                .until(() -> {
                    new Socket("127.0.0.1", port).close();
                    return true;
                });
        return new Perl(port, store);
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    long calls() throws IOException {
        return Files.size(store.resolve("calls"));
    }

    void failAfter(int calls) throws IOException {
        Files.writeString(store.resolve("fail"), String.valueOf(calls() + calls + 1));
    }

    void recover() throws IOException {
        Files.deleteIfExists(store.resolve("fail"));
    }
}
