package io.catalyst.port;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starman and nginx, on loopback. */
final class Servers implements AutoCloseable {
    private final List<Process> running = new ArrayList<>();
    private final Path directory;

    Servers(Path directory) {
        this.directory = directory;
    }

    /** Serves a Perl application, which finds the directory as TEST_STATE in its environment. Returns the port. */
    int starman(String application) throws IOException {
        int port = Answer.freePort();
        serve(
                port,
                "perl",
                Programs.LIB,
                Programs.PLUGIN,
                "-M" + application,
                "-MPlack::Loader",
                "-e",
                "Plack::Loader->load('Starman', host => '127.0.0.1', port => %d, workers => 3)->run(%s->psgi_app)"
                        .formatted(port, application));
        return port;
    }

    /** Serves a configuration that is written for the usual ports. Returns the port. */
    int nginx(Path configuration, int java, int perl) throws IOException {
        int port = Answer.freePort();
        Files.writeString(
                directory.resolve("nginx.conf"),
                "daemon off; master_process off; pid pid; error_log stderr; events {} http { access_log access.log; "
                        + Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                                .map(kind -> kind + "_temp_path " + kind + ";")
                                .collect(Collectors.joining())
                        + Files.readString(configuration)
                                .replace(":8080;", ":" + java + ";")
                                .replace(":5000;", ":" + perl + ";")
                                .replace("listen 80;", "listen 127.0.0.1:" + port + ";")
                        + "}");
        serve(port, Programs.NGINX, "-p", directory.toString(), "-c", "nginx.conf");
        return port;
    }

    Path accessLog() {
        return directory.resolve("access.log");
    }

    private void serve(int port, String... command) throws IOException {
        Path log = directory.resolve(port + ".log");
        Process server = Programs.in(directory, command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        running.add(server);
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> {
                    if (!server.isAlive()) {
                        throw new IllegalStateException(Files.readString(log));
                    }
                    return Answer.get(port, "/").status() > 0;
                });
    }

    @Override
    public void close() {
        for (Process server : running) {
            server.destroy();
            server.onExit().join();
        }
    }
}
