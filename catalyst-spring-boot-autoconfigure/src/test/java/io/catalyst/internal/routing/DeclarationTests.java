package io.catalyst.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.internal.problem.SetupException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /b/book Chained CaptureArgs; /b/show Chained(bok) | /b/show is chained to "bok", but /b/bok is not an action. Name an existing link in @Chained. This controller has: book.
            /b/book Chained CaptureArgs; /c/show Chained(/b/bok) | Other controllers have: /b/book.
            /a Chained(b) CaptureArgs; /b Chained(a) CaptureArgs | is chained in a cycle: /a -> /b -> /a
            /a Chained(a) CaptureArgs | is chained in a cycle: /a -> /a
            /a Chained Args(1) CaptureArgs(1) | /a has both @Args and @CaptureArgs
            /a Private Local | /a is @Private but has the routing attribute Local
            /a Private Method(POST) | /a is @Private but has the routing attribute Method
            /a Chained PathPart(/x) | /a has the absolute @PathPart "/x"
            /a Local; /a Private | /a and /a have the same private path, /a
            /a Local Args(2) Takes(Int) | /a has @Args(2) but 1 positional parameters
            /a Chained CaptureArgs(0) Takes(Int) | /a has @CaptureArgs(0) but 1 positional parameters
            /a Local Args(-2) | /a has @Args(-2)
            /a Regex((a)(b)) Takes(Str) | /a has 1 positional parameters, which its regex groups contradict
            /a Regex([) | /a has the bad regex "[": Unclosed character class
            /a Regex(^café$) | write %C3%A9 for é
            /a Local Consumes(json) | /a has @Consumes("json")
            /a Local Scheme(ftp) | /a has @Scheme("ftp")
            /a Local Query(=x) | /a has @Query("=x")
            /a Chained(/) Chained(/b) | /a has several values for @Chained
            """)
    void whatCannotWorkIsRefused(String lines, String message) {
        assertThatThrownBy(() -> Tables.of(lines.split("; ")))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /a Path(x) Method(GET); /b Path(x) | /a has the route /x/**, which /x/** (/b) always hides.
            /n/index Private; /a Path(n) Args(0) | /a has the route /n, which /n (/n/index) always hides.
            /a Chained PathPart(x) Args(0); /b Path(x) | /a has the route /x, which /x/** (/b) always hides.
            /a Chained PathPart(x) Takes(Int); /b Chained PathPart(x) Takes(Str) | /a has the route /x/{n}, which /x/{s} (/b) always hides.
            /all Path(); /n/default Private | /n/default has the route /n/**, which /** (/all) always hides.
            /a Regex(^x); /b Regex(^x) | /b has the route ^x, which ^x (/a) always hides.
            /a Chained; /b Chained(a) | /b is chained to /a, which is not a link, so no request reaches it.
            /a Local CaptureArgs(1) | /a has @CaptureArgs without @Chained, so it is ignored.
            /a Local PathPart(x) | /a has @PathPart without @Chained, so it is ignored.
            /a Chained CaptureArgs | /a is a link with no endpoint.
            /a Path({id}) | /a has "{id}" in its route, where it is plain text and not a pattern.
            /a Method(GET) | /a has no route and is not @Private.
            /n/auto Private; /n/a Chained CaptureArgs; /m/b Chained(/n/a) | /m/b is chained below the namespace "n", but /n/auto will not run for it.
            """)
    void whatCannotBeMeantIsWarnedOf(String lines, String description) {
        assertThat(RouteWarnings.of(Tables.of(lines.split("; ")), List.of()))
                .extracting(problem -> problem.origin() + " " + problem.fault() + ".")
                .containsExactly(description);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a Path(x); /b Path(x) Method(GET)",
                "/a Path(x) Takes(Str); /b Path(x) Takes(Int)",
                "/a Path(x); /b Path(x) Args(0)",
                "/a Path(x) Method(GET); /b Path(x) Method(POST)",
                "/a Path(x); /b Path(x) Query(q)",
                "/auto Private; /n/auto Private; /n/a Chained CaptureArgs; /n/m/b Chained(/n/a); /default Private"
            })
    void routesThatCanAllBeReachedAreNotWarnedOf(String lines) {
        assertThat(RouteWarnings.of(Tables.of(lines.split("; ")), List.of())).isEmpty();
    }
}
