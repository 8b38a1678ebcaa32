package io.catalyst.port;

import static io.catalyst.port.Dumps.action;
import static io.catalyst.port.Dumps.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.Attribute;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PortCommandTests {
    @TempDir
    Path directory;

    private Run port(String dump) throws IOException {
        return Run.port(Files.writeString(directory.resolve("routes.json"), dump), directory);
    }

    private String source(String name) throws IOException {
        return Files.readString(directory.resolve("src/shop/" + name + "Controller.java"));
    }

    /** Starts the generated application, and asks Actuator what each path would run. */
    private List<String> endpoints(Run run, String... paths) throws Exception {
        int port = Answer.freePort();
        List<String> endpoints = new ArrayList<>();
        try (ConfigurableApplicationContext app = JavaApp.start(directory, run, port)) {
            assertThat(app.isRunning()).isTrue();
            for (String path : paths) {
                JsonNode actions = JsonMapper.shared()
                        .readTree(Answer.get(port, "/actuator/catalyst?path=" + path)
                                .body())
                        .path("actions");
                endpoints.add(
                        actions.isEmpty()
                                ? "none"
                                : actions.get(actions.size() - 1).asString());
            }
        }
        return endpoints;
    }

    @Test
    void writesAReadableStubAndSaysWhatItDid() throws IOException {
        Run run = port(json(action("Admin::Users", "new", 1, "Path=admin/users/new", "Args=1", "Method=POST")));
        assertThat(source("AdminUsers")).contains("""
                @CatalystController(
                        namespace = "admin/users"
                )
                class AdminUsersController {
                    @Unported("App::Controller::Admin::Users::new")
                    @ActionName("new")
                    @Local
                    @Args(1)
                    @POST
                    void newAction(Context c, String arg) {
                        throw new UnsupportedOperationException("Not ported");
                    }
                }
                """);
        assertThat(run.status()).isZero();
        assertThat(run.report())
                .contains(
                        "Wrote 1 controllers with 1 actions of App",
                        "The plugin Catalyst::Plugin::Session",
                        "on-detach: rollback");
    }

    @Test
    void tiesGoAsInPerlWhateverTheClassNames() throws Exception {
        Run run = port(json(
                action("Z", "early", 0, "Path=/same"),
                action("Z", "chained", 0, "Chained=/", "PathPart=part"),
                action("Z", "regex", -1, "Regex=^r"),
                action("A", "late", 0, "Path=/same"),
                action("A", "chained", 1, "Chained=/", "PathPart=part"),
                action("A", "regex", -1, "Regex=^r.")));
        assertThat(endpoints(run, "/same", "/part", "/part/1", "/rx"))
                .containsExactly("/a/late", "/z/chained", "/a/chained", "/z/regex");
    }

    @Test
    void whatCatalystToleratesStillStartsAndIsListed() throws Exception {
        Run run = port(json(
                action("A", "orphan", 0, "Chained=/gone"),
                action("A", "ping", 0, "Chained=/a/pong", "CaptureArgs=0"),
                action("A", "pong", 0, "Chained=/a/ping", "CaptureArgs=0"),
                action("A", "posix", -1, "Regex=^[[:alpha:]]$"),
                action("A", "typed", 0, "Path=a/typed", "Query=page=>Int"),
                action("A", "int", 0, "Path=a/int"),
                action("A", "intAction", 0, "Path=a/other"),
                action("A", "twice", 0, "Path=/first"),
                action("a", "twice", 0, "Path=/second")));
        assertThat(run.report())
                .contains(
                        "/a/orphan: No chain leads to its parent /gone",
                        "/a/ping: No chain",
                        "/a/posix: Regex(",
                        "/a/typed: Query(page=>Int)",
                        "is named twice_2");
        assertThat(endpoints(run, "/orphan", "/a/int", "/a/other", "/first", "/second"))
                .containsExactly("none", "/a/int", "/a/intAction", "/a/twice_2", "/a/twice");
    }

    @Test
    void namesStayText() throws Exception {
        String odd = "*/ \\u000a \" $L $T \n } class X { \u001b[2J é";
        Run run = port(json(action("..::Odd \"", "a b\"$L", 0, "Path=/odd", "Note=" + odd, "Query=" + odd))
                .replace("../odd", "odd"));
        assertThat(run.report()).doesNotContain("\u001b");
        try (Stream<Path> files = Files.list(directory.resolve("src/shop"))) {
            assertThat(files.map(file -> file.getFileName().toString())).containsExactly("__Odd__Controller.java");
        }
        try (ConfigurableApplicationContext app = JavaApp.start(directory, run, 0)) {
            Method stub = Stream.of(app.getBean("__Odd__Controller").getClass().getDeclaredMethods())
                    .findFirst()
                    .orElseThrow();
            assertThat(stub.getAnnotation(Attribute.class).value()).containsExactly(odd);
            assertThat(stub.getAnnotation(ActionName.class).value()).isEqualTo("a b\"$L");
        }
    }

    @Test
    void neverOverwrites() throws IOException {
        Files.writeString(Files.createDirectories(directory.resolve("src/shop")).resolve("AController.java"), "mine");
        Run run = port(json(action("A", "x", -1, "Private"), action("B", "x", -1, "Private")));
        assertThat(source("A")).isEqualTo("mine");
        assertThat(source("B")).contains("@Private");
        assertThat(run.report()).contains("Wrote 1 controllers", "Kept, since they exist (1)", "AController.java");
    }

    @Test
    void aDumpInAnotherEncodingGivesTheSame() throws IOException {
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
            Path dump = Files.writeString(
                    directory.resolve("routes.json"), "\uFEFF" + json(action("A", "x", 0, "Path=/café")), charset);
            assertThat(Run.port(dump, directory).errors()).isEmpty();
            assertThat(source("A")).contains("@Path(\"/café\")");
            Files.delete(directory.resolve("src/shop/AController.java"));
        }
    }

    @Test
    void aBadDumpIsNamedAndNothingIsWritten() throws IOException {
        String whole = json(action("A", "x", -1, "Private"));
        for (int length = 1; length < whole.length(); length++) {
            Run run = port(whole.substring(0, length));
            assertThat(run.errors()).contains("routes.json is cut short");
            assertThat(run.status()).isEqualTo(1);
        }
        assertThat(port("").errors()).contains("is empty");
        assertThat(port("{\"actions\":[]}").errors()).contains("was not written by this version of dump.pl");
        assertThat(port("<html>").errors()).contains("is not a dump");
        assertThat(port(whole.replace("\"name\":\"x\",", "")).errors()).contains("is not a dump", "name");
        assertThat(port(whole.replace("\"roles\":[]", "\"roles\":[null]")).errors())
                .contains("is not a dump");
        assertThat(Run.port(directory.resolve("absent.json"), directory).errors())
                .contains("absent.json cannot be read");
        assertThat(directory.resolve("src")).doesNotExist();
    }

    @Test
    void explainsItsArguments() {
        assertThat(Run.of("--help").report()).contains("--package", "--out", "dump.pl", "new", "compare");
        assertThat(Run.of("routes.json").errors()).contains("Missing required options");
        assertThat(Run.of("--package", "a.new", "--out", directory.toString(), "routes.json")
                        .errors())
                .contains("\"a.new\" is not the name of a Java package");
    }

    @Test
    void aCommandsNameIsAnOrdinaryWordAfterTheFirst() {
        assertThat(Run.of("--package", "shop", "--out", directory.toString(), "new")
                        .errors())
                .contains("new cannot be read");
    }
}
