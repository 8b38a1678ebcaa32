package io.catalyst.port;

import static io.catalyst.port.Dumps.action;
import static io.catalyst.port.Dumps.json;
import static io.catalyst.port.Dumps.oldJson;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewerDumpTests {
    private static final PerlAction SAME = action("A", "same", 0, "Path=same");

    @TempDir
    Path directory;

    private Run port(String dump) throws IOException {
        return Run.port(Files.writeString(directory.resolve("routes.json"), dump), directory);
    }

    @Test
    void everyRunNamesEachChangeUntilTheDumpIsAccepted() throws IOException {
        port(json(
                SAME,
                action("A", "gone", 0),
                action("A", "moved", 0, "Path=here"),
                action("A", "wider", 0, "Path=w"),
                action("A", "guarded", 0),
                action("A", "wrapped", 0),
                action("A", "acl", 0, "RequiresRole=staff")));
        String first = Files.readString(directory.resolve("src/shop/AController.java"));
        String newer = json(
                SAME,
                action("B", "fresh", 0),
                action("A", "moved", 0, "Path=there"),
                action("A", "wider", 1, "Path=w"),
                action("A", "guarded", 0, "Does=App::ActionRole::Staff"),
                action("A", "wrapped", 0, "Modifier=before wrapped in App::Controller::A"),
                action("A", "acl", 0, "RequiresRole=admin"));
        for (int i = 0; i < 2; i++) {
            Run run = port(newer);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.report())
                    .contains(
                            "/a/gone: removed",
                            "/b/fresh: added",
                            "/a/moved: re-routed",
                            "/a/wider: re-routed",
                            "/a/guarded: other roles",
                            "/a/wrapped: other roles",
                            "/a/acl: other attributes")
                    .doesNotContain("/a/same");
        }
        assertThat(directory.resolve("src/shop/AController.java")).hasContent(first);
        assertThat(directory.resolve("src/shop/StaffRole.java")).exists();
        Files.writeString(directory.resolve("src/shop.routes.json"), newer);
        assertThat(port(newer).status()).isZero();
    }

    @Test
    void theAddressOfAReferenceIsNoChange() throws IOException {
        port(json(action("A", "x", 0, "Form=HASH(0x55d0c0a1)")));
        assertThat(port(json(action("A", "x", 0, "Form=HASH(0x55e1d1b2)"))).status())
                .isZero();
    }

    @Test
    void theClassOfARoleThatWasDeletedStaysAway() throws IOException {
        String dump = json(action("A", "x", 0, "Does=App::ActionRole::Staff"));
        port(dump);
        Files.delete(directory.resolve("src/shop/StaffRole.java"));
        assertThat(port(dump).status()).isZero();
        assertThat(directory.resolve("src/shop/StaffRole.java")).doesNotExist();
    }

    @Test
    void anOldDumpSaysWhatItCannotShowAndANewOneThenShowsIt() throws IOException {
        PerlAction wrapped = action("A", "wrapped", 0, "Modifier=before wrapped in App::Controller::A");
        Run old = port(oldJson(SAME, wrapped));
        assertThat(old.status()).isZero();
        assertThat(old.report()).contains("An older dump.pl made this dump");
        assertThat(port(json(SAME, wrapped)).report())
                .contains("/a/wrapped: other roles")
                .doesNotContain("/a/same");
        Files.writeString(directory.resolve("src/shop.routes.json"), json(SAME, wrapped));
        assertThat(port(oldJson(SAME, wrapped)).status()).isZero();
    }

    @Test
    void sourcesWithoutABaselineAreNotTakenToFollowTheDump() throws IOException {
        port(json(SAME, action("A", "guarded", 0)));
        Files.delete(directory.resolve("src/shop.routes.json"));
        Run run = port(json(SAME, action("A", "guarded", 0, "Does=App::ActionRole::Staff"), action("A", "fresh", 0)));
        assertThat(run.status()).isZero();
        assertThat(run.report())
                .contains("Nothing records which dump", "/a/guarded needs @ActionClass(StaffRole.class)", "/a/fresh")
                .doesNotContain("/a/same");
        assertThat(directory.resolve("src/shop.routes.json")).doesNotExist();
    }

    @Test
    void aDamagedBaselineIsNamed() throws IOException {
        port(json(SAME));
        Files.writeString(directory.resolve("src/shop.routes.json"), "{");
        assertThat(port(json(SAME)).errors()).contains("shop.routes.json is cut short");
    }
}
