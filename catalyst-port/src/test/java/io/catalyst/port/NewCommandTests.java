package io.catalyst.port;

import static io.catalyst.port.Dumps.action;
import static io.catalyst.port.Dumps.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

class NewCommandTests {
    @TempDir
    Path directory;

    private NewProject project;

    @BeforeEach
    void chooseADirectory() {
        project = new NewProject(directory.resolve("project"));
    }

    private Path dump(String json) throws IOException {
        return Files.writeString(directory.resolve("routes.json"), json);
    }

    @Test
    void aPlainProjectServesItsHomePageAndNothingElse() throws Exception {
        assertThat(project.write().status()).isZero();
        try (ConfigurableApplicationContext app = project.start()) {
            assertThat(Answer.get(NewProject.portOf(app), "/").body()).isEqualTo("{\"message\":\"Welcome to shop\"}");
            assertThat(Answer.get(NewProject.portOf(app), "/unknown").status()).isEqualTo(404);
        }
        assertThat(project.directory().resolve("pom.xml")).content().doesNotContain("bridge");
    }

    @Test
    void theProjectNamesTheVersionsOfThisBuild() throws IOException {
        project.write();
        List<String> versions = Pattern.compile("<version>(.*)</version>")
                .matcher(Files.readString(Path.of("../pom.xml")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(project.directory().resolve("pom.xml"))
                .content()
                .contains("<version>" + versions.get(0) + "<", "<catalyst.version>" + versions.get(1) + "<");
    }

    @Test
    void aProjectForADumpHasTheBridgeButNoSecretAndTheGeneratorGoesOnFromIt() throws IOException {
        Path dump = dump(json(action("A", "x", 0, "Path=x")));
        assertThat(project.write(dump).report())
                .contains("Wrote 1 controllers", "CATALYST_BRIDGE_SECRET", "Plugin::Bridge");
        assertThat(project.directory().resolve("pom.xml")).content().contains("catalyst-spring-boot-bridge");
        assertThat(project.directory().resolve("src/main/resources/application.yml"))
                .content()
                .contains("server.address: 127.0.0.1", "catalyst.bridge.url")
                .doesNotContain("secret:");
        dump(json(action("A", "x", 0, "Path=y")));
        assertThat(Run.of(
                                "--package",
                                "shop",
                                "--out",
                                project.directory().resolve("src/main/java").toString(),
                                dump.toString())
                        .report())
                .contains("/a/x: re-routed");
    }

    @Test
    void filesInTheWayAreNamedAndNothingIsWritten() throws IOException {
        Files.createDirectories(project.source("AController").getParent());
        List<Path> mine = List.of(
                project.source("AController"),
                project.directory().resolve("nginx.conf"),
                project.directory().resolve("src/test"));
        for (Path file : mine) {
            Files.writeString(file, "mine");
        }
        Run run = project.write(dump(json(action("A", "x", 0, "Path=x"))));
        assertThat(run.status()).isEqualTo(1);
        assertThat(mine).allSatisfy(file -> {
            assertThat(run.errors()).contains(file.toString());
            assertThat(file).hasContent("mine");
        });
        try (Stream<Path> files = Files.walk(project.directory())) {
            assertThat(files.filter(Files::isRegularFile)).containsExactlyInAnyOrderElementsOf(mine);
        }
    }

    @Test
    void badInputIsNamedAndNothingIsWritten() throws IOException {
        assertThat(project.write(dump("{")).errors()).contains("is cut short");
        assertThat(project.write(dump(json())).errors()).contains("has no actions");
        for (String name : List.of("../up", "java.shop")) {
            assertThat(Run.of(
                                    "new",
                                    "--package",
                                    name,
                                    "--out",
                                    project.directory().toString())
                            .errors())
                    .contains(name);
        }
        assertThat(project.directory()).doesNotExist();
    }
}
