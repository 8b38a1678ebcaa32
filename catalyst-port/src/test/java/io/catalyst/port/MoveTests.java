package io.catalyst.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/** Moves a Catalyst application under Starman to Java, behind the nginx configuration of the manual. */
class MoveTests {
    private static final String LIB = "-I" + Path.of("src/test/resources/perl").toAbsolutePath();
    private static final String NGINX = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    private static final String JSON = "Content-Type: application/json";

    private final List<Process> servers = new ArrayList<>();

    @TempDir
    Path directory;

    private int perl;
    private int java;
    private int front;

    @BeforeAll
    static void needsPerlAndNginx() throws InterruptedException {
        boolean found =
                succeeds("perl", "-MCatalyst", "-MCatalyst::Controller::REST", "-MTypes::Standard", "-MStarman", "-e1")
                        && succeeds(NGINX, "-v");
        String missing = "Needs nginx, and Perl with Catalyst, Catalyst::Action::REST, Type::Tiny and Starman";
        assertThat(found || !Boolean.getBoolean("perl.required")).as(missing).isTrue();
        assumeTrue(found, missing);
    }

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException ex) {
            return false;
        }
    }

    @AfterEach
    void stopServers() throws InterruptedException {
        for (Process server : servers) {
            server.destroy();
            server.waitFor();
        }
    }

    private int dump(String application) throws Exception {
        return new ProcessBuilder("perl", LIB, "dump.pl", application)
                .redirectOutput(directory.resolve("routes.json").toFile())
                .redirectError(directory.resolve("errors").toFile())
                .start()
                .waitFor();
    }

    private void serve(int port, String... command) throws IOException {
        Path log = directory.resolve(port + ".log");
        Process server = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        servers.add(server);
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> {
                    if (!server.isAlive()) {
                        throw new IllegalStateException(Files.readString(log));
                    }
                    return Answer.get(port, "/").status() > 0;
                });
    }

    private void startPerlAndNginx() throws IOException {
        perl = Answer.freePort();
        serve(
                perl,
                "perl",
                LIB,
                "-MShop",
                "-MPlack::Loader",
                "-e",
                "Plack::Loader->load('Starman', host => '127.0.0.1', port => " + perl
                        + ", workers => 2)->run(Shop->psgi_app)");
        java = Answer.freePort();
        front = Answer.freePort();
        String recipe = Files.readString(Path.of("src/test/resources/whoami-nginx.conf"));
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Files.writeString(
                directory.resolve("nginx.conf"),
                "daemon off; master_process off; pid pid; error_log stderr; events {} http { access_log off; "
                        + temporary
                        + recipe.replace(":8080;", ":" + java + ";")
                                .replace(":5000;", ":" + perl + ";")
                                .replace("listen 80;", "listen 127.0.0.1:" + front + ";")
                        + "}");
        serve(front, NGINX, "-p", directory.toString(), "-c", "nginx.conf");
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
                "//books",
                "/api/item/3",
                "/form?a[]=1;b=%E9|{x}")) {
            answers.put(target, Answer.get(port, target, "Accept: application/json"));
        }
        answers.put("options", Answer.of(port, "OPTIONS /books/count", ""));
        answers.put("rest", Answer.of(port, "PUT /api/item/3", "{\"a\":1}", JSON));
        answers.put("rest 405", Answer.of(port, "DELETE /api/item/3", "", JSON));
        answers.put("post", Answer.of(port, "POST /form?q=1", "name=Zo%C3%AB", FORM));
        answers.put("put", Answer.of(port, "PUT /form?q=1", "name=Zo%C3%AB", FORM));
        answers.put(
                "upload",
                Answer.of(
                        port,
                        "POST /upload",
                        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\n"
                                + "0123456789".repeat(1_500_000) + "\r\n--b--\r\n",
                        "Content-Type: multipart/form-data; boundary=b"));
        return answers;
    }

    /** Fills in a stub as a user would. */
    private void fill(String controller, String action, String body) throws IOException {
        Path file = directory.resolve("src/shop/" + controller + "Controller.java");
        String stub = Files.readString(file);
        String ported = stub.replaceFirst(
                "(?s)@Unported\\(\"[\\w:]+::" + action + "\"\\)(.*?)throw new [^;]*;",
                "$1" + Matcher.quoteReplacement(body));
        assertThat(ported).isNotEqualTo(stub);
        Files.writeString(file, ported);
    }

    private Map<String, Answer> answersBehindNginx(Run run, Map<String, Answer> more) throws Exception {
        try (ConfigurableApplicationContext app = JavaApp.start(directory, run, java)) {
            assertThat(app.isRunning()).isTrue();
            more.put("login", Answer.get(front, "/books/7", "Cookie: login=ada", "X-Remote-User: root"));
            more.put("forged", Answer.get(front, "/books/7", "X-Remote-User: root"));
            return answers(front);
        }
    }

    @Test
    void anApplicationMovesOneChainAtATime() throws Exception {
        assertThat(dump("Shop"))
                .as(Files.readString(directory.resolve("errors")))
                .isZero();
        Run run = Run.port(directory.resolve("routes.json"), directory);
        assertThat(run.report()).contains("Wrote 3 controllers", "/api/item: REST goes on to item_GET, item_PUT");
        assertThat(directory.resolve("src/shop/BooksController.java"))
                .content()
                .contains(
                        "@Unported(\"Shop::Base::Listing::list\")",
                        "@Unported(\"Shop::Role::Counted::count\")",
                        "long capture",
                        "@Matches(\"csv|xml\") String arg",
                        "@Matches(\"^\\\\d-\\\\d+$\")");
        startPerlAndNginx();
        Map<String, Answer> expected = answers(perl);
        assertThat(expected.get("upload").body()).startsWith("perl a.txt 15000000 ");
        assertThat(expected.get("put").body()).isEqualTo("perl PUT q=1 Zoë");
        assertThat(expected.get("rest")).isEqualTo(new Answer(202, "{\"a\":1}"));
        Map<String, Answer> logins = new HashMap<>();
        assertThat(answersBehindNginx(run, logins)).containsExactlyInAnyOrderEntriesOf(expected);

        // The link between these two is still Perl's, and /docs must leave /docs/api alone.
        Path ran = directory.resolve("ran");
        String record = "new java.io.File(\"" + ran + "\").mkdir();";
        fill("Books", "base", record);
        fill(
                "Books",
                "show",
                record
                        + "c.res().body(\"java show \" + c.stash().get(\"id\") + \" \" + c.req().header(\"X-Remote-User\"));");
        fill("Root", "docs", "c.res().body(\"java docs\");");
        expected.put("/docs", new Answer(200, "java docs"));
        assertThat(answersBehindNginx(run, logins)).containsExactlyInAnyOrderEntriesOf(expected);
        assertThat(ran).doesNotExist();

        fill("Books", "book", "c.stash().put(\"id\", capture);");
        expected.put("/books/7", new Answer(200, "java show 7 null"));
        assertThat(answersBehindNginx(run, logins)).containsExactlyInAnyOrderEntriesOf(expected);
        assertThat(ran).exists();
        assertThat(logins.get("login").body()).isEqualTo("java show 7 ada");
        assertThat(logins.get("forged").body()).isEqualTo("java show 7 null");
    }

    @Test
    void anApplicationThatDoesNotLoadIsNamedAndNothingIsPrinted() throws Exception {
        for (Map.Entry<String, String> each : Map.of(
                        "Broken",
                        "Broken does not load: no database",
                        "Absent",
                        "Absent does not load",
                        "strict",
                        "is not a Catalyst application",
                        "a;b",
                        "Usage")
                .entrySet()) {
            assertThat(dump(each.getKey())).isNotZero();
            assertThat(directory.resolve("errors")).content().contains(each.getValue());
            assertThat(directory.resolve("routes.json")).isEmptyFile();
        }
    }
}
