package io.catalyst.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What surrounds the actions of a real Perl application is never dropped. */
class RoleTests {
    @TempDir
    static Path directory;

    private static Path dump;
    private static NewProject project;
    private static String report;

    @BeforeAll
    static void generate() throws Exception {
        Programs.need("perl", "-MCatalyst::Action::REST", "-MCatalyst::View::TT", "-e1");
        dump = Programs.dump("Clinic", directory);
        project = new NewProject(directory.resolve("project"));
        report = project.write(dump).report();
    }

    @Test
    void theReportNamesEachOnceWithACount() {
        assertThat(report)
                .containsOnlyOnce("Clinic::ActionRole::Staff")
                .contains(
                        "The role Clinic::ActionRole::Staff is on 2 actions. StaffRole.java",
                        "The action class Clinic::Action::Signed is on 1 action. SignedAction.java",
                        "The modifier before move in Clinic::Controller::Wards is on 2 actions. WardsBeforeMoveModifier.java",
                        "The modifier before discharge in Clinic::Controller::Wards is on 1 action.",
                        "Catalyst::Action::REST::ForBrowsers is on 1 action",
                        "/wards/chart: REST goes on to chart_GET, chart_GET_html",
                        "The plugin Clinic::Plugin::Audit",
                        "The modifier before dispatch of Clinic",
                        "use_hash_multivalue_in_request")
                .doesNotContain("HTTPMethods", "finalize");
    }

    @Test
    void rolesRunInPerlsOrder() throws Exception {
        Process perl = new ProcessBuilder(
                        "perl",
                        Programs.LIB,
                        "-MCatalyst::Test=Clinic",
                        "-e",
                        "print scalar request('/wards/admit')->header('X-Ran')")
                .start();
        assertThat(perl.getInputStream()).hasContent("Open, Staff");
        assertThat(project.source("WardsController"))
                .content()
                .containsIgnoringWhitespaces(
                        "@ActionClass({OpenRole.class, StaffRole.class})",
                        "@ActionClass({StaffRole.class, SignedAction.class})");
    }

    @Test
    void aPortedActionFailsUntilEachOfItsRolesIsWritten() throws Exception {
        Path wards = project.source("WardsController");
        Files.writeString(
                wards,
                Files.readString(wards)
                        .replaceAll("@Unported.*", "")
                        .replaceAll("throw new .*", "c.res().body(\"ran\");"));
        Path written = project.source("WardsBeforeMoveModifier");
        Files.writeString(
                written, Files.readString(written).replaceAll("throw new .*", "return invocation.proceed();"));
        try (ConfigurableApplicationContext app = project.start()) {
            Map<String, Integer> expected =
                    Map.of("list", 200, "move", 200, "discharge", 500, "admit", 500, "lab", 500, "chart", 500);
            for (Map.Entry<String, Integer> each : expected.entrySet()) {
                assertThat(Answer.get(NewProject.portOf(app), "/wards/" + each.getKey())
                                .status())
                        .as(each.getKey())
                        .isEqualTo(each.getValue());
            }
        }
    }

    @Test
    void theDumpHasThePlainConfigurationOfViewsAndNoOther() throws IOException {
        JsonNode tree = JsonMapper.shared().readTree(Files.readString(dump));
        assertThat(tree.path("defaultView").asString()).isEqualTo("Page");
        assertThat(tree.path("views").findValuesAsString("templateToolkit")).containsExactly("true", "false");
        assertThat(tree.at("/views/0/config").toString())
                .contains(
                        "\"INCLUDE_PATH\":[\"/srv/pages\"]",
                        "\"WRAPPER\":\"frame.tt\"",
                        "\"PRE_PROCESS\":[\"a.tt\",\"b.tt\"]");
        assertThat(dump).content().contains("smtp_login").doesNotContain("swordfish");
    }
}
