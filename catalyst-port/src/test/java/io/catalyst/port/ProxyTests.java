package io.catalyst.port;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

/** With nothing ported, the project and the nginx configuration that {@code new} writes change no answer of Perl's. */
class ProxyTests {

    private static final String UPLOAD = "x".repeat(6_000_000);

    @TempDir
    static Path directory;

    private static ConfigurableApplicationContext app;
    private static Servers servers;
    private static int perl;
    private static int front;

    @BeforeAll
    static void start() throws Exception {
        Programs.need("perl", "-MCatalyst", "-MStarman", "-e1");
        Programs.need(Programs.NGINX, "-v");
        NewProject project = new NewProject(directory.resolve("project"));
        project.write(Programs.dump("Mirror", directory));
        Files.writeString(project.source("Own"), """
                package shop;
                @io.catalyst.annotation.CatalystController class Own {
                    @io.catalyst.annotation.GET("/java/base") void base(io.catalyst.Context c) { c.res().body("" + c.req().base()); }
                    @io.catalyst.annotation.GET("/java/number") void number(io.catalyst.Context c, @org.springframework.web.bind.annotation.RequestParam int n) {}
                }""");
        servers = new Servers(directory);
        perl = servers.starman("Mirror");
        app = project.start(0, perl);
        front = servers.nginx(project.directory().resolve("nginx.conf"), NewProject.portOf(app), perl);
    }

    @AfterAll
    static void stop() {
        if (servers != null) {
            servers.close();
        }
        if (app != null) {
            app.close();
        }
    }

    /** Returns the status, the sorted headers that are not the connection's own, and the body. */
    private static List<String> send(int port, String line, String headers, String body) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((line + " HTTP/1.0\r\n" + (headers.startsWith("Host") ? "" : "Host: shop.test:8443\r\n")
                                    + headers + (headers.isEmpty() ? "" : "\r\n") + "Content-Length: " + body.length()
                                    + "\r\n\r\n" + body)
                            .getBytes(ISO_8859_1));
            String[] answer = new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
            return List.of(
                    answer[0].substring(9, 12),
                    answer[0]
                            .lines()
                            .skip(1)
                            .filter(header -> !header.matches("(Date|Connection|Server): .*"))
                            .sorted()
                            .toList()
                            .toString(),
                    answer[1]);
        }
    }

    private static void assertAlike(String line, String headers, String body) throws IOException {
        assertThat(send(front, line, headers, body)).isEqualTo(send(perl, line, headers, body));
    }

    static Stream<String> lines() {
        return Stream.concat(
                Stream.of(
                                "/",
                                "/a[1]|^{x}`\"<>",
                                "/a?b[]=|^{x}`\"<>\\",
                                "/a\\b",
                                "/a%2Fb%5Cc",
                                "/caf%E9",
                                "/caf\u00c3\u00a9?\u00e9=1",
                                "/a?b=%zz%00",
                                "//a//b/",
                                "/a/../b/./c",
                                "/a/%2e%2e/b",
                                "/a;b=c;jsessionid=1",
                                "/..;/a",
                                "/a#b",
                                "/error",
                                "/WEB-INF/web.xml",
                                "/meta-inf",
                                "/static",
                                "/static/site.css",
                                "/favicon.ico",
                                "/webjars/x",
                                "/status/400",
                                "/status/404",
                                "/status/421",
                                "/status/502",
                                "/cookies",
                                "/away",
                                "/" + "p".repeat(20_000),
                                "/?q=" + "q".repeat(100_000))
                        .map(target -> "GET " + target),
                Stream.of("HEAD /", "OPTIONS /", "PROPFIND /a", "DELETE /a"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("lines")
    void anyRequestLine(String line) throws IOException {
        assertAlike(line, "", "");
    }

    static Stream<String> headers() {
        return Stream.of(
                "Cookie: a=" + "c".repeat(100_000),
                "Cookie: " + "a=b; ".repeat(300) + "z=1",
                "Cookie: a=\"{\u00e9, b}; ;=",
                "X_Api_Key: 1",
                "X.Dotted: 1",
                "X-Name: Zo\u00eb\u0001",
                "Upgrade: websocket\r\nConnection: Upgrade",
                "Host: under_score.test",
                "Host: shop.test",
                "Accept: ;;/",
                "Content-Type: ;;/; charset=none",
                "Origin: http://other.test\r\nAccess-Control-Request-Method: PUT",
                "Range: bytes=0-1",
                IntStream.range(0, 110).mapToObj(i -> "X-" + i + ": 1").collect(Collectors.joining("\r\n")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("headers")
    void anyHeader(String header) throws IOException {
        assertAlike("GET /a", header, "");
        assertAlike("OPTIONS /a", header, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/upload", "/caf%E9", "/caf\u00c3\u00a9", "/WEB-INF/x", "//a"})
    void aLargeUpload(String path) throws IOException {
        List<String> expected = send(perl, "POST " + path, "Content-Type: image/png", UPLOAD);
        for (int i = 0; i < 30; i++) {
            assertThat(send(front, "POST " + path, "Content-Type: image/png", UPLOAD))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aBodyThatJavaCouldNotRead() throws IOException {
        for (String line : List.of("POST /a", "PUT /a", "PUT //a")) {
            assertAlike(line, "Content-Type: application/x-www-form-urlencoded", "a=%zz&b=%E9");
            assertAlike(line, "Content-Type: multipart/form-data", "no parts");
        }
    }

    @Test
    void aClientCannotForgeTheForwardedHeaders() throws IOException {
        String forged =
                "X-Forwarded-For: 10.1.1.1\r\nX_Forwarded_For: 10.1.1.2\r\nX-Forwarded-Host: other.test\r\nX_Forwarded-Host: other.test\r\nX-Forwarded-Proto: https";
        assertThat(send(front, "GET /a", forged, "")).isEqualTo(send(perl, "GET /a", "", ""));
        assertThat(send(front, "GET /java/base", forged, "")).endsWith("http://shop.test:8443/");
    }

    @Test
    void aPortedActionsRefusalIsNotHandedToPerl() throws IOException {
        assertThat(send(front, "GET /java/number?n=x", "", "")).startsWith("400");
    }

    @Test
    void anUpgradedConnectionGoesBothWays() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), front)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write("GET /socket HTTP/1.1\r\nHost: shop.test\r\nUpgrade: echo\r\nConnection: Upgrade\r\n\r\n"
                            .getBytes(ISO_8859_1));
            BufferedReader answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
            assertThat(answer.lines().takeWhile(line -> !line.isEmpty()).toList())
                    .contains("HTTP/1.1 101 Switching Protocols");
            socket.getOutputStream().write("hello\n".getBytes(ISO_8859_1));
            assertThat(answer.readLine()).isEqualTo("HELLO");
        }
    }
}
