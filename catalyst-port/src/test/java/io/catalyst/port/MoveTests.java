package io.catalyst.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Moves a Catalyst application to Java with the real parts: the dump, {@code new}, Starman, nginx and {@code compare}.
 */
class MoveTests {
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    private static final String JSON = "Content-Type: application/json";
    private static final String MULTIPART = "Content-Type: multipart/form-data; boundary=b";
    private static final String UPLOAD =
            "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\n"
                    + "0123456789".repeat(600_000) + "\r\n--b--\r\n";
    private static final String TEXT = "c.res().contentType(\"text/plain\").body(%s);";

    @TempDir
    Path directory;

    private NewProject project;
    private Servers servers;
    private ConfigurableApplicationContext app;
    private int perl;
    private int java;
    private int front;

    @BeforeEach
    void needsPerlAndNginx() throws InterruptedException {
        Programs.need(
                "perl",
                "-MCatalyst",
                "-MCatalyst::Controller::REST",
                "-MTypes::Standard",
                "-MStarman",
                "-MCatalyst::Plugin::Authentication",
                "-MCatalyst::View::TT",
                "-MCatalyst::Plugin::Session::Store::File",
                "-MCatalyst::Plugin::Session::State::Cookie",
                "-e1");
        Programs.need(Programs.NGINX, "-v");
    }

    @AfterEach
    void stop() {
        if (app != null) {
            app.close();
        }
        if (servers != null) {
            servers.close();
        }
    }

    @Test
    void anApplicationMovesOneChainAtATime() throws Exception {
        startTheProject();
        Map<String, Answer> expected = answers(perl);
        assertThat(expected.get("put").body()).isEqualTo("perl PUT q=1 Zoë");
        assertThat(expected.get("rest")).isEqualTo(new Answer(202, "{\"a\":1}"));
        assertThat(answers(front)).isEqualTo(expected);
        everyUploadReachesPerl();

        // The link between these two is still Perl's, and /docs must leave /docs/api alone.
        project.fill("Books", "base", "");
        project.fill("Books", "show", "c.forward(\"View::HTML\");");
        project.fill("Root", "docs", TEXT.formatted("\"java docs\""));
        project.fill(
                "Root",
                "relay",
                "c.flash().put(\"message\", c.flash().get(\"message\") + \", says \" + c.user().getName()); c.res().redirect(c.uriFor(\"/notice\"), 302);");
        restartJava();
        expected.put("/docs", new Answer(200, "java docs"));
        assertThat(answers(front)).isEqualTo(expected);
        assertThat(Answer.get(java, "/books/7").status()).isEqualTo(421);
        String cookie = aLoginAndAFlashCrossBothSides();

        project.fill("Books", "book", "c.stash().put(\"id\", capture + 1);");
        restartJava();
        Run planted = compare(cookie);
        assertThat(planted.report()).contains("GET /books/7 ", "Book 7", "Book 8", "GET /docs ");
        assertThat(planted.status()).isEqualTo(1);

        project.replace("BooksController", "capture + 1", "capture");
        project.replace("RootController", "java docs", "perl docs");
        restartJava();
        Run mended = compare(cookie);
        assertThat(mended.report()).contains(" alike", " not ported").doesNotContain("differs");
        assertThat(mended.status()).as(mended.report() + mended.errors()).isZero();
        assertThat(Answer.get(java, "/books/7", cookie).body())
                .contains("One book – Bücher", "Hello, ada", "/books/7/export/xml")
                .isEqualTo(Answer.get(perl, "/books/7", cookie).body());
    }

    private void startTheProject() throws Exception {
        project = new NewProject(directory.resolve("project"));
        Run run = project.write(Programs.dump("Shop", directory));
        assertThat(run.report()).contains("Wrote 3 controllers", "/api/item: REST goes on to item_GET, item_PUT");
        assertThat(project.directory().resolve("pom.xml"))
                .content()
                .contains("catalyst-spring-boot-bridge", "catalyst-spring-boot-tt");
        assertThat(project.source("BooksController"))
                .content()
                .contains(
                        "@Unported(\"Shop::Base::Listing::list\")",
                        "@Unported(\"Shop::Role::Counted::count\")",
                        "long capture",
                        "@Matches(\"csv|xml\") String arg",
                        "@Matches(\"^\\\\d-\\\\d+$\")");
        servers = new Servers(directory);
        perl = servers.starman("Shop");
        java = Answer.freePort();
        app = project.start(java, perl);
        front = servers.nginx(project.directory().resolve("nginx.conf"), java, perl);
    }

    private void restartJava() throws Exception {
        app.close();
        app = project.start(java, perl);
    }

    private static Map<String, Answer> answers(int port) throws IOException {
        Map<String, Answer> answers = new LinkedHashMap<>();
        for (String target : List.of(
                "/",
                "/books",
                "/books/",
                "/books/count",
                "/books/7",
                "/books/x",
                "/books/7/export/csv",
                "/books/7/export/pdf",
                "/books/isbn/1-23",
                "/docs",
                "/docs/api",
                "/a%2Fb/%C3%A9",
                "/a[1]|^",
                "//books",
                "/api/item/3",
                "/form?a[]=1;b=%E9|{x}")) {
            answers.put(target, Answer.get(port, target, "Accept: application/json"));
        }
        answers.put("long header", Answer.get(port, "/books/7", "Cookie: a=" + "b".repeat(30_000)));
        answers.put("options", Answer.of(port, "OPTIONS /books/count", ""));
        answers.put("rest", Answer.of(port, "PUT /api/item/3", "{\"a\":1}", JSON));
        answers.put("rest 405", Answer.of(port, "DELETE /api/item/3", "", JSON));
        answers.put("post", Answer.of(port, "POST /form?q=1", "name=Zo%C3%AB", FORM));
        answers.put("put", Answer.of(port, "PUT /form?q=1", "name=Zo%C3%AB", FORM));
        return answers;
    }

    private void everyUploadReachesPerl() throws IOException {
        Answer expected = Answer.of(perl, "POST /upload", UPLOAD, MULTIPART);
        assertThat(expected.body()).startsWith("perl a.txt 6000000 ");
        for (int i = 0; i < 100; i++) {
            assertThat(Answer.of(front, "POST /upload", UPLOAD, MULTIPART))
                    .as("upload %d", i)
                    .isEqualTo(expected);
        }
    }

    /** Perl logs in and leaves a flash, Java adds to it, and Perl shows it. Returns the header with the session. */
    private String aLoginAndAFlashCrossBothSides() throws Exception {
        CookieManager cookies = new CookieManager();
        HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(cookies)
                .followRedirects(HttpClient.Redirect.ALWAYS)
                .build();
        List<String> pages = new ArrayList<>();
        for (String path : List.of("/login/ada", "/notice")) {
            pages.add(browser.send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + front + path))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body());
        }
        assertThat(pages).containsExactly("perl Welcome, says ada", "perl -");
        assertThat(cookies.getCookieStore().getCookies())
                .extracting(HttpCookie::getName)
                .containsExactly("shop_session");
        return "Cookie: shop_session="
                + cookies.getCookieStore().getCookies().get(0).getValue();
    }

    /** Replays what nginx has logged, less the steps of the login. */
    private Run compare(String cookie) throws IOException {
        Path log = Files.write(
                directory.resolve("replay.log"),
                Files.readAllLines(servers.accessLog()).stream()
                        .filter(line -> !line.matches(".* /(login|relay).*"))
                        .toList());
        return Run.of(
                "compare",
                "--old",
                "http://127.0.0.1:" + perl,
                "--new",
                "http://127.0.0.1:" + java,
                "--header",
                cookie,
                log.toString());
    }
}
