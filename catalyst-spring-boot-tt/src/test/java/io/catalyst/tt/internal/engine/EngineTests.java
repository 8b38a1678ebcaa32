package io.catalyst.tt.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EngineTests {
    @Test
    void aPageIsRenderedWithItsFilesAndItsWrapper() {
        Map<String, String> files = Map.of(
                "page.tt", "[% FOREACH tag IN tags.sort; INCLUDE item.tt; END %]",
                "item.tt", "<li>[% loop.count %] [% tag | upper %]",
                "layout.tt", "<ul>[% content %]</ul>");
        assertThat(Pages.render(
                        files,
                        "page.tt",
                        Map.of("tags", List.of("b", "a&")),
                        Map.of("wrapper", "layout.tt", "escape", true)))
                .isEqualTo("<ul><li>1 A&amp;<li>2 B</ul>");
    }

    @Test
    void aFailureNamesItsFileAndLine() {
        assertThatThrownBy(() -> Pages.render("a\n\n[% 1 / 0 %]", Map.of()))
                .hasMessage("page.tt line 3: undef error - Illegal division by zero");
    }
}
