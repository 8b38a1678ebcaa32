package io.catalyst.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternTreeTests {

    @ParameterizedTest
    @CsvSource({
        "Path(a) Args(1), /a/b, true",
        "Path(a) Args(1), /a/b/**, true",
        "Path(a) Args(1), /a/{x}, false",
        "Path(a) Args(1), /a/b/c, false",
        "Path(a) Args(1), /{x}/b, false",
        "Path(a) Args(1), /z/b, false",
        "Path(a) Args(2), /a/{x}/c, true",
        "Path(a) Args(2), /a/b, false",
        "Path(a), /a/b, true",
        "Chained(/) PathPart(a), /a/b, true",
        "Chained(/) PathPart(a), /a/{x}/b, false",
        "Regex(^a/(.+)$), /a/b, false"
    })
    void onlyARouteThatAPatternMayOutrankIsContested(String attributes, String pattern, boolean contested) {
        assertThat(tree(Stream.of(pattern))
                        .contests(Tables.of("/one " + attributes).routes().get(0)))
                .isEqualTo(contested);
    }

    @Test
    void onlyThePathsOfThePatternsAreContested() {
        PatternTree tree = tree(Stream.of("/a/b", "/a/{x}"));
        Route route = Tables.of("/one Path(a) Args(1)").routes().get(0);
        assertThat(Stream.of("/a/b", "/a/%62", "/a/b;x", "/a/c")
                        .map(path -> tree.contests(route, Segments.parse(path))))
                .containsExactly(true, true, true, false);
    }

    /** To try each of the mappings for each of the routes would be two thousand million steps. */
    @Test
    @Timeout(20)
    void aVariableDoesNotTryEachLiteral() {
        PatternTree tree = tree(IntStream.range(0, 50_000).mapToObj(i -> "/a/m" + i + "/z"));
        Route route = Tables.of(
                        "/link Chained(/) PathPart(a) CaptureArgs(1)", "/one Chained(/link) PathPart(r) Args(0)")
                .routes()
                .get(0);
        assertThat(IntStream.range(0, 40_000).filter(i -> tree.contests(route))).isEmpty();
    }

    private static PatternTree tree(Stream<String> patterns) {
        return new PatternTree(patterns.map(pattern -> new PatternTree.Entry(PrivatePaths.split(pattern), false))
                .toList());
    }
}
