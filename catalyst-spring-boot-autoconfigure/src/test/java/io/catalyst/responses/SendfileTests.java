package io.catalyst.responses;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's nginx configuration in front of both servers. */
@DisabledOnOs(OS.WINDOWS)
@ParameterizedClass
@ValueSource(strings = {"test.tomcat=true", TestApp.JETTY})
class SendfileTests {

    private static final String NGINX = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
    private static final List<String> PASSED_ON = List.of(
            "Content-Security-Policy",
            "Content-Security-Policy-Report-Only",
            "Strict-Transport-Security",
            "X-Content-Type-Options",
            "X-Frame-Options",
            "X-XSS-Protection",
            "Referrer-Policy",
            "Permissions-Policy",
            "Cross-Origin-Resource-Policy",
            "Cross-Origin-Opener-Policy",
            "Cross-Origin-Embedder-Policy",
            "Access-Control-Allow-Origin",
            "Access-Control-Allow-Credentials",
            "Access-Control-Expose-Headers",
            "Content-Disposition",
            "Cache-Control");

    @TempDir
    static Path directory;

    private static TestApp app;
    private static Path file;
    private static Process nginx;
    private static int front;

    @Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) throws IOException {
        Path files = Files.createDirectories(directory.resolve("files"));
        file = Files.writeString(files.resolve("a b?.txt"), "0123456789");
        app = TestApp.start(
                Scripted.class,
                server,
                "catalyst.sendfile.type=x-accel-redirect",
                "catalyst.sendfile.directories[0].path=" + files,
                "catalyst.sendfile.directories[0].location=/private");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            front = free.getLocalPort();
        }
        String recipe = Files.readString(Path.of("../docs/responses.md"))
                .split("```nginx")[1]
                .split("```")[0]
                .replace("127.0.0.1:8080", "127.0.0.1:" + app.port())
                .replace("/srv/files", files.toString());
        Path configuration = Files.writeString(directory.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
                http {
                  access_log off; client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t;
                  uwsgi_temp_path t; scgi_temp_path t;
                  server { listen 127.0.0.1:%d; %s }
                }
                """.formatted(front, recipe));
        try {
            nginx = new ProcessBuilder(
                            NGINX, "-e", "stderr", "-p", directory.toString(), "-c", configuration.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(directory.resolve("nginx.log").toFile())
                    .start();
        } catch (IOException absent) {
            assertThat(Boolean.getBoolean("nginx.required"))
                    .as("Needs nginx: " + absent)
                    .isFalse();
            return;
        }
        Awaitility.await()
                .pollInterval(Duration.ofMillis(10))
                .ignoreExceptions()
                .until(() -> new Call(front, "GET /private/").send().status() == 404);
    }

    @AfterParameterizedClassInvocation
    static void stop() throws InterruptedException {
        if (nginx != null) {
            nginx.destroy();
            nginx.waitFor();
        }
        app.close();
    }

    private static Call proxied() {
        Assumptions.assumeTrue(nginx != null, "Needs nginx");
        return new Call(front, "GET /run");
    }

    @Test
    void onlyAPlain200IsLeftToTheProxy() {
        for (int status : new int[] {201, 404, 503}) {
            assertThat(Scripted.run(app, c -> c.res().status(status).body(file)))
                    .hasToString(status + " 0123456789");
        }
        Reply packed = Scripted.run(app, c -> c.res().contentEncoding("br").body(file));
        assertThat(packed).hasToString("200 0123456789");
        assertThat(packed.header("X-Accel-Redirect")).isNull();
    }

    @Test
    void nginxPassesOnTheHeaders() {
        Reply reply = Scripted.run(app, proxied(), c -> {
            PASSED_ON.forEach(name -> c.res().header(name, "of-" + name));
            c.res().headers().addAll("Vary", List.of("Origin", "Cookie"));
            c.res().body(file);
        });

        assertThat(reply).hasToString("200 0123456789");
        assertThat(reply.header("ETag")).as("nginx's own").isNotNull();
        assertThat(reply.header("Vary")).isEqualTo("Origin, Cookie");
        PASSED_ON.forEach(name -> assertThat(reply.header(name)).isEqualTo("of-" + name));
    }

    @Test
    void aResponseThatIsCutShortDoesNotArriveWhole() {
        Call call = proxied();
        boolean whole;
        try {
            Reply reply = Scripted.run(app, call, c -> {
                c.res().write("part".repeat(20_000));
                throw new IllegalStateException("Fails on purpose");
            });
            whole = reply.status() == 200 && reply.whole();
        } catch (UncheckedIOException beforeTheHeaders) {
            whole = false;
        }
        assertThat(whole).isFalse();
    }

    @Test
    void aDownloadResumesByTheTagOfNginx() {
        Function<Call, Reply> fetch = call ->
                Scripted.run(app, call, c -> c.res().header("ETag", "\"v1\"").body(file));
        String tag = fetch.apply(proxied()).header("ETag");

        assertThat(fetch.apply(proxied().header("If-Match", tag).header("Range", "bytes=8-")))
                .hasToString("206 89");
        assertThat(fetch.apply(proxied().header("If-Match", "\"v0\"")).status()).isEqualTo(412);
    }
}
