package io.catalyst.port.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTests {
    @TempDir
    Path directory;

    private Result compare(String before, String answer, String after, String... options) throws IOException {
        try (Server old = new Server(before, after);
                Server fresh = new Server(answer)) {
            return Result.of(old, fresh, Files.writeString(directory.resolve("paths"), "/page\n/page\n"), options);
        }
    }

    /** With no place, expects no difference. */
    private static void assertDiffersAt(Result result, String place) {
        assertThat(result.status()).as("%s", result).isEqualTo(place == null ? 0 : 1);
        if (place != null) {
            assertThat(result.out().lines()).hasSize(4).startsWith("GET /page (line 1) differs in the " + place);
        }
    }

    private static String json(String body) {
        return Server.page("application/json", body.replace('\'', '"'));
    }

    private static String html(String body) {
        return Server.page("text/html", body);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a':100,'b':'BASE/x'} | {'b':'BASE/x','a':1.0e2} | {'a':100,'b':'BASE/x'} |
            {'BASE/x':1} | {'BASE/x':1} | {'BASE/x':1} |
            [9007199254740993] | [9007199254740992] | [9007199254740993] | body at /0
            {'t':1,'p':5} | {'t':2,'p':6} | {'t':3,'p':5} | body at /p
            {'t':1} | {} | {'t':3} | body at /t
            {'a':1} | {'a':1,'b':null} | {'a':1} | body at /b
            {'a':1} | {'a':1} x | {'a':1} | body
            {'a':1,'k1':1} | {'a':1,'k2':1} | {'a':1,'k3':1} |
            [1,2] | [1,2,3] | [1,2,3,4] |
            [2,1] | [3,2,1] | [4,3,2,1] |
            [1,2] | [1,9,3] | [1,2,3,4] | body at /1
            [1,2] | [7] | [3,4,5] |
            [{'t':1,'p':5}] | [{'t':2,'p':6},{}] | [{'t':3,'p':5},{}] | body at /0/p
            [{'t':1,'k':0}] | [] | [{'t':3,'k':0},{'t':4,'k':0}] |
            """)
    void jsonIsComparedAsValues(String before, String answer, String after, String place) throws IOException {
        assertDiffersAt(compare(json(before), json(answer), json(after)), place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <P a=1 b=2> x  y<input checked> | <p b='2' a=1>x y <input checked=checked></p> | <P a=1 b=2> x  y<input checked> |
            <p>a b | <p>a&nbsp;b | <p>a b | body at /html/body/p/text()
            <pre><b>a b</b> | <pre><b>a  b</b> | <pre><b>a b</b> | body at /html/body/pre/b/text()
            <td>a | <th>a | <td>a | body at /html/body/table/tbody/tr/td
            <input name=t value=1> | <input name=t value=2> | <input name=t value=3> |
            <input name=t value=1> | <input name=t> | <input name=t value=3> | body at /html/body/input/@value
            <script>t=1;p=5</script> | <script>t=2;p=6</script> | <script>t=3;p=5</script> | body at /html/head/script/text()[2]
            <div>Saved</div><p>1<p>5 | <p>2<p>5 | <p>3<p>5 |
            <div>Saved</div><p>1<p>5 | <p>2<p>6 | <p>3<p>5 | body at /html/body/p[2]/text()
            <a href=BASE/x> | <a href=BASE0/x> | <a href=BASE/x> | body at /html/body/a/@href
            """)
    void htmlIsComparedAsADocument(String before, String answer, String after, String place) throws IOException {
        assertDiffersAt(compare(html(before), html(answer), html(after)), place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cache-Control: no-store, Private | cache-control: private,no-store |
            Location: BASE/next | Location: /next |
            Content-Security-Policy: a 'SELF' b; c | Content-Security-Policy: C;a b 'self'; |
            Server: Starman | Set-Cookie: a=1 |
            Location: /A | Location: /a | header Location
            X-Frame-Options: DENY | Server: Tomcat | header X-Frame-Options
            """)
    void headersAreComparedByMeaning(String old, String fresh, String place) throws IOException {
        String before = Server.page("text/plain", "x", old);
        assertDiffersAt(compare(before, Server.page("Text/Plain;charset=UTF-8", "x", fresh), before), place);
    }

    @Test
    void theFormInWhichAPageTravelsDoesNotCount() throws IOException {
        String latin = Server.page("text/html; Charset=\"ISO-8859-1\"", "<p>Zo\u00eb");
        String zipped = Server.gzip("\u00ef\u00bb\u00bf<p>") + Server.gzip("Zo\u00c3\u00ab");
        String chunks =
                zipped.chars().mapToObj(c -> "1;x\r\n" + (char) c + "\r\n").collect(Collectors.joining()) + "0\r\n\r\n";
        String answer = "HTTP/1.1 103 Early Hints\r\n\r\n"
                + Server.page("text/html", chunks, "Content-Encoding: GZIP", "Transfer-Encoding: chunked");
        assertDiffersAt(compare(latin, answer, latin), null);
    }

    @Test
    void otherTextIsComparedAsBytesInItsCharset() throws IOException {
        String text = Server.page("text/csv", "1\n\u00ff\033");
        Result result = compare(text, Server.page("text/csv", "2\n\u00fe\033"), text.replace("1\n", "3\n"));
        assertDiffersAt(result, "body at /line[2]");
        assertThat(result.out())
                .contains("old: \"\\xFF\\x1B\"", "new: \"\\xFE\\x1B\"", "2 in all: 0 alike, 2 different");
        String utf8 = Server.page("text/csv; charset=utf-8", "\u00c3\u00ab");
        assertDiffersAt(compare(utf8, utf8.replace("utf-8", "latin1"), utf8), "body");
    }

    @Test
    void aDeeplyNestedPageIsCompared() throws IOException {
        String deep = html("<div>".repeat(5000));
        assertThat(compare(deep + "a", deep + "b", deep + "a").status()).isEqualTo(1);
    }

    @Test
    void anErrorOfTheOldSideHidesNothing() throws IOException {
        assertDiffersAt(compare(json("1"), json("2"), json("3").replace("200", "500")), "body");
    }

    @ParameterizedTest
    @CsvSource({
        "Content-Length: 9,was cut off",
        "Transfer-Encoding: chunked,was cut off",
        "Content-Encoding: br,cannot decode",
        "Content-Length: -1,bad length"
    })
    void anAnswerThatIsNotWholeFails(String header, String reason) throws IOException {
        Result result = compare(json("1"), Server.page("application/json", "1", header), json("1"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).contains("GET /page (line 2) failed: the new side: ", reason, "2 failed");
    }

    @Test
    void aSideThatIsSilentOrDownEndsTheRun() throws IOException {
        Path paths = Files.writeString(directory.resolve("paths"), "/page\n".repeat(50));
        Server server = new Server("");
        try (server) {
            Result silent = Result.of(server, server, paths, "--timeout=0.2");
            assertThat(silent.status()).isEqualTo(2);
            assertThat(silent.err()).contains("old side", "3 times in a row");
        }
        Result down = Result.of(server, server, paths);
        assertThat(down.status()).isEqualTo(2);
        assertThat(down.err()).contains("Cannot reach the old side, " + server.url());
    }

    @Test
    void withNothingPortedNothingIsCompared() throws IOException {
        Result result = compare(json("1"), "HTTP/1.1 421\r\n\r\n", json("1"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).contains("2 not ported");
    }
}
