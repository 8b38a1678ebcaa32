package io.catalyst.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReverseRouterTests {

    private final RouteTable table = Tables.of(
            "/link Chained PathPart(b) CaptureArgs Takes(Int)",
            "/leaf Chained(link) Args(1) Scheme(https)",
            "/both Path(p) Chained(link)",
            "/regex Regex(^r/(\\d+)\\.(xml|json)$)",
            "/a/default Private",
            "/a/index Private",
            "/hidden Private");

    private ReverseRouter.Target to(int action, List<String> captures, String... args) {
        return ReverseRouter.toAction(table, table.actions().get(action), captures, List.of(args), String::valueOf);
    }

    @Test
    void eachKindOfRouteIsBuilt() {
        assertThat(to(1, List.of("7"), "a/b;%")).isEqualTo(new ReverseRouter.Target("b/7/leaf/a%2Fb%3B%25", "https"));
        assertThat(to(3, List.of("7", "xml"), "x").path()).isEqualTo("r/7.xml/x");
        assertThat(to(4, List.of(), "x").path()).isEqualTo("a/x");
        assertThat(to(4, List.of(), "a", "x").path()).isEqualTo("a/x");
        assertThat(to(5, List.of()).path()).isEqualTo("a");
    }

    @Test
    void theCapturesChooseBetweenSeveralRoutes() {
        assertThat(to(2, List.of()).path()).isEqualTo("p");
        assertThat(to(2, List.of("7")).path()).isEqualTo("b/7/both");
    }

    @Test
    void surplusCapturesBecomeArgs() {
        assertThat(to(1, List.of("7", "x")).path()).isEqualTo("b/7/leaf/x");
    }

    @Test
    void valuesThatWouldNotComeBackAreRefused() {
        assertThatThrownBy(() -> to(1, List.of("7")))
                .hasMessageContaining("No route of /leaf")
                .hasMessageContaining("/b/{n}/leaf/{arg}");
        assertThatThrownBy(() -> to(1, List.of("x"), "y")).hasMessageContaining("No route of /leaf");
        assertThatThrownBy(() -> to(3, List.of("7", "csv"))).hasMessageContaining("No route of /regex");
        assertThatThrownBy(() -> to(6, List.of())).hasMessageContaining("/hidden has no route");
        for (String segment : List.of("", ".", "..")) {
            assertThatThrownBy(() -> to(1, List.of("7"), segment)).hasMessageContaining("cannot be a segment");
        }
        assertThatThrownBy(() -> to(1, List.of("7"), "\ud800")).hasMessageContaining("U+D800");
    }

    @ParameterizedTest
    @CsvSource({
        "x,a/b/x",
        "../x,a/x",
        "/x/,x/",
        "'',a/b",
        "/,''",
        "//evil.test,evil.test",
        "/a b?c%20;d%,a%20b%3Fc%20%3Bd%25"
    })
    void aPathIsResolvedAgainstTheNamespace(String path, String expected) {
        assertThat(ReverseRouter.toPath("a/b", path, List.of())).isEqualTo(expected);
    }
}
