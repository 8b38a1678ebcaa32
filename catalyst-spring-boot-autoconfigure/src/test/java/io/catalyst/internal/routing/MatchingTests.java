package io.catalyst.internal.routing;

import static io.catalyst.internal.routing.Tables.lookup;
import static io.catalyst.internal.routing.Tables.match;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchingTests {

    @Test
    void pathsAreRelativeToThePrefixUnlessAbsolute() {
        RouteTable table =
                Tables.of("/a/one Path() Args(0)", "/a/two Path(x) Path(/y/)", "/a/three Local", "/a/four Global");
        assertThat(match(table, "/a")).isEqualTo("/a/one [] []");
        assertThat(match(table, "/a/x")).isEqualTo("/a/two [] []");
        assertThat(match(table, "/y/1")).isEqualTo("/a/two [] [1]");
        assertThat(match(table, "/a/three")).isEqualTo("/a/three [] []");
        assertThat(match(table, "/four")).isEqualTo("/a/four [] []");
        assertThat(match(table, "/A")).isEqualTo("none");
    }

    @Test
    void theLongestPathWinsAndTheRestAreArgs() {
        RouteTable table = Tables.of("/deep Path(a/b) Args(1)", "/shallow Path(a)");
        assertThat(match(table, "/a/b/c")).isEqualTo("/deep [] [c]");
        assertThat(match(table, "/a/b/c/d")).isEqualTo("/shallow [] [b, c, d]");
    }

    @Test
    void aCountOutranksAnyNumberAndATieGoesToTheLastDeclared() {
        RouteTable table = Tables.of("/first Path(a) Args(1)", "/second Path(a) Args(1)", "/any Path(a)");
        assertThat(match(table, "/a/1")).isEqualTo("/second [] [1]");
        assertThat(match(table, "/a")).isEqualTo("/any [] []");
    }

    @Test
    void atOneLengthTheOrderIsIndexPathChainRegex() {
        List<String> lines = List.of(
                "/a/index Private",
                "/path Path(a)",
                "/chain Chained PathPart(a)",
                "/regex Regex(^a$)",
                "/default Private");
        for (int i = 0; i < lines.size(); i++) {
            List<String> rest = lines.subList(i, lines.size());
            assertThat(match(Tables.of(rest.toArray(String[]::new)), "/a"))
                    .startsWith(rest.get(0).split(" ")[0] + " ");
        }
    }

    @Test
    void aChainOutranksAPathThatLeavesArgs() {
        assertThat(match(Tables.of("/path Path(a)", "/chain Chained PathPart()"), "/a/b"))
                .isEqualTo("/chain [] [a, b]");
    }

    @Test
    void indexTakesOnlyTheWholePathAndOnlyWithoutARouteOfItsOwn() {
        RouteTable table = Tables.of("/a/index Private", "/b/index Path(x)");
        assertThat(match(table, "/a/1")).isEqualTo("none");
        assertThat(match(table, "/b")).isEqualTo("none");
    }

    @Test
    void theNearestUnroutedDefaultGetsEverySegment() {
        RouteTable table = Tables.of("/default Private", "/a/default Private", "/a/b/default Chained PathPart(z)");
        assertThat(match(table, "/a/b/c")).isEqualTo("/a/default [] [a, b, c]");
        assertThat(match(table, "/q")).isEqualTo("/default [] [q]");
    }

    @Test
    void parentsAreNamedInEveryWay() {
        RouteTable table = Tables.of(
                "/a Chained CaptureArgs(1)",
                "/a/dot Chained(.)",
                "/a/up Chained(../a)",
                "/a/a ChainedParent PathPart(same)",
                "/b/c/abs Chained(/a) PathPrefix");
        assertThat(match(table, "/a/1/dot")).isEqualTo("/a/dot [1] []");
        assertThat(match(table, "/a/1/up/2")).isEqualTo("/a/up [1] [2]");
        assertThat(match(table, "/a/1/same")).isEqualTo("/a/a [1] []");
        assertThat(match(table, "/a/1/b/c")).isEqualTo("/b/c/abs [1] []");
    }

    @Test
    void aLaterChainWinsByLeavingFewerArgs() {
        RouteTable table = Tables.of(
                "/link Chained PathPart() CaptureArgs(2)",
                "/leaf Chained(link) PathPart()",
                "/literal Chained PathPart(a)");
        assertThat(match(table, "/a/b")).isEqualTo("/leaf [a, b] []");
        assertThat(match(table, "/a")).isEqualTo("/literal [] []");
    }

    @Test
    void argsZeroTakesOverUnlessTheStandingMatchIsItsLike() {
        assertThat(match(Tables.of("/zero Chained PathPart(a) Args(0)", "/any Chained PathPart(a)"), "/a"))
                .startsWith("/zero");
        assertThat(match(Tables.of("/one Chained PathPart(a) Args(0)", "/two Chained PathPart(a) Args(0)"), "/a"))
                .startsWith("/two");
        RouteTable throughLink = Tables.of(
                "/direct Chained PathPart(a) Args(0)",
                "/link Chained PathPart(a) CaptureArgs(0)",
                "/leaf Chained(link) PathPart() Args(0)");
        assertThat(match(throughLink, "/a")).startsWith("/direct");
    }

    @Test
    void aLaterLinkWinsWithFewerCapturesAndMoreLiterals() {
        RouteTable table = Tables.of(
                "/plain Chained PathPart() CaptureArgs(0)",
                "/literal Chained(plain) PathPart(a/b) Args(0)",
                "/greedy Chained PathPart(a) CaptureArgs(1)",
                "/captured Chained(greedy) PathPart() Args(0)");
        assertThat(match(table, "/a/b")).startsWith("/literal");
        assertThat(match(table, "/a/c")).isEqualTo("/captured [c] []");
    }

    @Test
    void aSegmentOfTheWrongTypeLetsMatchingGoOn() {
        RouteTable table = Tables.of("/text Path(a) Takes(Str)", "/number Path(a) Takes(Int)");
        assertThat(match(table, "/a/1")).startsWith("/number");
        assertThat(match(table, "/a/x")).startsWith("/text");
    }

    @Test
    void regexGroupsBecomeCapturesAndTheFirstDeclaredWins() {
        RouteTable table = Tables.of(
                "/one Regex(^r(\\d+)?/(.+)$) Args(0)",
                "/two Regex(^r)",
                "/n/local LocalRegex(^(\\d+)$)",
                "/n/loose LocalRegex(z$)");
        assertThat(match(table, "/r/caf%c3%a9")).isEqualTo("/one [, café] []");
        assertThat(match(table, "/n/12/x")).isEqualTo("/n/local [12] [x]");
        assertThat(match(table, "/n/a/bz")).isEqualTo("/n/loose [] []");
    }

    @Test
    void aRegexIsNotFooledByEscapes() {
        RouteTable table = Tables.of("/secret Regex(^admin/keys$)");
        assertThat(match(table, "/%61dmin/keys")).startsWith("/secret");
        assertThat(match(table, "/admin%2Fkeys")).isEqualTo("none");
        assertThat(match(table, "/admin/keys%0A")).isEqualTo("none");
    }

    @Test
    void conditionsApplyToLinksAndEndpoints() {
        RouteTable table = Tables.of(
                "/link Chained PathPart(a) CaptureArgs(0) Method(POST) Method(PUT)",
                "/leaf Chained(link) PathPart() Consumes(JSON) Consumes(text/*) Method(POST)",
                "/secure Local Scheme(https)");
        assertThat(match(table, "POST /a application/json")).startsWith("/leaf");
        assertThat(match(table, "POST /a text/csv")).startsWith("/leaf");
        assertThat(match(table, "POST /a")).startsWith("/leaf");
        assertThat(match(table, "/secure")).isEqualTo("none");
        Lookup wrongMethod = lookup("PUT /a image/png");
        assertThat(wrongMethod.in(table)).isNull();
        assertThat(wrongMethod.allowedMethods()).containsExactly("OPTIONS", "POST");
        assertThat(wrongMethod.supportedContentTypes()).isEmpty();
        Lookup wrongType = lookup("POST /a image/png");
        assertThat(wrongType.in(table)).isNull();
        assertThat(wrongType.supportedContentTypes()).containsExactly("application/json", "text/*");
    }

    @ParameterizedTest
    @CsvSource({
        "page=1&sort=asc,true",
        "sort=asc,false",
        "page=1&sort=desc,false",
        "page=1&sort=asc&x=1,false",
        "page=1&sort=asc&y=0,false",
        "page=&sort=asc&y=1,true"
    })
    void queryExpressionsMustAllHold(String query, boolean matches) {
        RouteTable table = Tables.of("/a Local Query(page) Query(sort=asc) Query(!x) Query(y!=0)");
        assertThat(match(table, "/a?" + query)).isEqualTo(matches ? "/a [] []" : "none");
    }

    @Test
    void headGoesWhereGetWouldUnlessAnActionNamesIt() {
        RouteTable table = Tables.of(
                "/default Private", "/a Local Method(GET)", "/head Path(b) Method(HEAD)", "/b Local Method(GET)");
        assertThat(match(table, "HEAD /a")).startsWith("/a");
        assertThat(match(table, "HEAD /b")).startsWith("/head");
    }

    @Test
    void aPathIsSplitFirstAndDecodedOnce() {
        RouteTable table = Tables.of("/a Local", "/spaced Path(x%20y)");
        assertThat(match(table, "/a/b%2Fc/%252F/x+y/m;v=1;JSESSIONID=9/n;jsessionid=9;w"))
                .isEqualTo("/a [] [b/c, %2F, x+y, m;v=1, n;w]");
        assertThat(match(table, "/a;x")).isEqualTo("none");
        assertThat(match(table, "/x%20y")).startsWith("/spaced");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//", "/a//b", "/a//", "/a/./b", "/a/../b", "/a/%2e%2E", "/a/..;x/b", "/a/;x"})
    void emptyAndDotSegmentsMatchNothing(String path) {
        assertThat(Segments.parse(path)).isNull();
    }

    @Test
    void onlyTheRoutesThatShareThePathAreJudged() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            lines.addAll(List.of(
                    "/c" + i + "/base Chained PathPart() CaptureArgs(1)",
                    "/c" + i + "/leaf Chained(base) PathPart(r" + i + ")"));
        }
        List<Route> judged = new ArrayList<>();
        Tables.of(lines.toArray(String[]::new)).search(Segments.parse("/7/r500"), (route, captures, start) -> {
            judged.add(route);
            return null;
        });
        assertThat(judged).extracting(Route::template).containsExactly("/{arg}/r500/**");
    }

    @ParameterizedTest
    @CsvSource({
        "/a/default Private,true", "/default Private,false", "/x Path(),false", "/index Private,true",
                "/x Path() Args(1),false",
        "/x Regex(^a/b),true", "/x Regex(^a$),true", "/x Regex(^a),false", "/x Regex(^a/b|c),false",
                "/x Regex(^a/?),false"
    })
    void aRouteComesFirstIfItNamesItsFirstSegment(String line, boolean first) {
        assertThat(Tables.of(line).routes().get(0).isLiteralFirst()).isEqualTo(first);
    }

    @Test
    void onlyAPathThatNoRouteCanTakeIsRuledOutUnparsed() {
        RouteTable named = Tables.of("/a Path(a)", "/b Chained(/) PathPart(b)", "/home Path() Args(0)");
        assertThat(List.of("/a", "/a/1", "/b/", "/%61", "/a;jsessionid=1", "/", ""))
                .allMatch(named::mayMatch);
        assertThat(List.of("/c", "/c/a", "/ab")).noneMatch(named::mayMatch);
        for (String open :
                List.of("/x Path()", "/default Private", "/x Regex(c)", "/x Chained(/) PathPart() Args(1)")) {
            assertThat(Tables.of(open).mayMatch("/c")).as(open).isTrue();
        }
    }
}
