package io.catalyst.responses;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.net.Socket;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

@ParameterizedClass
@ValueSource(strings = {"tomcat=true", TestApp.JETTY})
class ResponseTests {

    private static TestApp app;

    @org.junit.jupiter.params.Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) {
        app = TestApp.start(Scripted.class, server, "catalyst.encoding.negotiate=true");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    private static Reply run(ThrowingConsumer<Context> script) {
        return Scripted.run(app, script);
    }

    private static void assertSent(Reply reply, String type, String hex) {
        assertThat(reply.header("Content-Type")).isEqualToIgnoringCase(type);
        assertThat(HexFormat.of().formatHex(reply.bytes())).isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "text/html,text/html;charset=UTF-8,c3a9",
        "application/atom+xml,application/atom+xml;charset=UTF-8,c3a9",
        "application/javascript,application/javascript;charset=UTF-8,c3a9",
        "application/json,application/json,c3a9",
        "text/plain;charset=ISO-8859-1,text/plain;charset=ISO-8859-1,e9"
    })
    void aStringIsEncodedOnceAndLabelledIfItsTypeIsEncodable(String type, String sent, String hex) {
        assertSent(run(c -> c.res().contentType(type).body("é")), sent, hex);
        assertSent(run(c -> c.res().contentType(type).write("é")), sent, hex);
    }

    @Test
    void bodiesWithoutATypeGetASafeOne() {
        assertSent(run(c -> c.res().body("é")), "text/plain;charset=UTF-8", "c3a9");
        assertSent(run(c -> c.res().body(new byte[] {-1})), "application/octet-stream", "ff");
    }

    @Test
    void aNewContentTypeForgetsTheOldCharset() {
        assertSent(
                run(c -> c.res()
                        .contentType("text/plain;charset=ISO-8859-1")
                        .contentType(MediaType.TEXT_HTML)
                        .body("é")),
                "text/html;charset=UTF-8",
                "c3a9");
    }

    @Test
    void theEncodingCanChangeOrBeClearedForOneResponse() {
        assertSent(
                run(c -> {
                    c.encoding(ISO_8859_1);
                    c.res().contentType("application/x-thing").body("é");
                }),
                "application/x-thing;charset=ISO-8859-1",
                "e9");
        assertSent(
                run(c -> {
                    c.clearEncoding();
                    c.res().contentType("text/csv").body(new byte[] {-23});
                }),
                "text/csv",
                "e9");
        assertThat(run(c -> c.res().body(c.encoding().name()))).hasToString("200 UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1,a♥,U+2665", "Shift_JIS,¥,U+00A5", "UTF-8,a\ud800,U+D800"})
    void aCharacterThatWouldNotSurviveIsAnError(String charset, String text, String named) {
        assertThat(run(c -> c.res().contentType("text/plain;charset=" + charset).body(text)))
                .hasToString("500 " + named + " cannot be encoded in " + charset);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso-8859-1, utf-8;q=0.5 | é | 200 ISO-8859-1
            iso-8859-1, utf-8;q=0.5 | ♥ | 200 UTF-8
            ISO-8859-1, UTF-8       | é | 200 UTF-8
            x-no, *;q=0.1           | é | 200 UTF-8
            utf-8;q=0, *            | é | 406 null
            us-ascii                | é | 406 null
            """)
    void acceptCharsetIsHonouredWhenAskedFor(String accepted, String text, String answer) {
        Reply reply = Scripted.run(
                app,
                app.call("GET /run").header("Accept-Charset", accepted),
                c -> c.res().body(text));
        assertThat(reply.status() + " " + reply.headers().getContentType().getCharset())
                .isEqualTo(answer);
        assertThat(reply.header("Vary")).contains("Accept-Charset");
    }

    @Test
    void encodableResponseWeighsTypeCharsetAndCompression() {
        List<Boolean> seen = new CopyOnWriteArrayList<>();
        run(c -> {
            Stream.of("image/png", "text/plain;charset=EUC-JP", "text/plain")
                    .forEach(type -> seen.add(c.res().contentType(type).encodableResponse()));
            seen.add(c.res().contentEncoding("gzip").encodableResponse());
        });
        assertThat(seen).containsExactly(false, false, true, false);
    }

    @Test
    void whatWasSetCanBeReadBack() {
        assertThat(run(c -> {
                    Response res = c.res()
                            .status(201)
                            .contentType("text/plain;charset=UTF-8")
                            .contentLength(999)
                            .location("/a")
                            .header("X-A", "1");
                    res.headers().add("X-A", "2");
                    boolean before = res.hasBody();
                    res.body("x");
                    res.body(List.of(
                                    res.status(),
                                    res.contentTypeCharset(),
                                    res.contentLength(),
                                    res.location(),
                                    res.headers().get("X-A"),
                                    before,
                                    res.hasBody(),
                                    res.body())
                            .toString());
                }))
                .hasToString("201 [201, UTF-8, 999, /a, [1, 2], false, true, x]");
    }

    @Test
    void aCookieReplacesItsEarlierSelf() {
        Reply reply = run(c -> c.res()
                .cookie(ResponseCookie.from("a", "1").maxAge(60).build())
                .cookie(ResponseCookie.from("b", "2").build())
                .cookie(ResponseCookie.from("a", "3").secure(true).build())
                .body(c.res().cookies().keySet().toString()));
        assertThat(reply.headers().get("Set-Cookie")).containsExactly("b=2; Path=/", "a=3; Path=/; Secure");
        assertThat(reply.text()).isEqualTo("[b, a]");
    }

    @Test
    void aRedirectIsEscapedAndDoesNotStopTheAction() {
        Reply reply = run(c -> c.res().redirect("/é x?a=%20", 303).body("on"));
        assertThat(reply).hasToString("303 on");
        assertThat(reply.header("Location")).isEqualTo("/%C3%A9%20x?a=%20");
    }

    @Test
    void whatAHeaderCannotHoldIsRefusedOnEveryWayIn() {
        for (String bad : List.of("a\r\nX-Injected: 1", "a\nb")) {
            List<ThrowingConsumer<Context>> ways = List.of(
                    c -> c.res().header("X-A", bad),
                    c -> c.res().header(bad, "x"),
                    c -> c.res().headers().add("X-A", bad),
                    c -> c.res().redirect(bad),
                    c -> c.res().contentType("text/plain;a=\"" + bad + "\""),
                    c -> c.res().servletResponse().setHeader("X-A", bad),
                    c -> c.res().from(ResponseEntity.ok().header("X-A", bad).build()));
            assertThat(ways)
                    .allSatisfy(way ->
                            assertThat(run(way).toString()).startsWith("500").contains("header"));
        }
        assertThat(run(c -> c.res().header("X-A", "♥")).toString()).startsWith("500 The header X-A cannot hold U+2665");
    }

    @Test
    void anErrorDoesNotInheritTheAnswerThatItReplaces() {
        Reply reply = run(c -> {
            c.res()
                    .redirect("/done")
                    .contentEncoding("gzip")
                    .header("Cache-Control", "max-age=60")
                    .contentLength(1)
                    .body("x");
            c.error("broken");
        });
        assertThat(reply).hasToString("500 broken");
        assertThat(reply.header("Location")).isNull();
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(reply.header("Content-Encoding")).isNull();
    }

    @Test
    void anEntityGivesItsStatusHeadersAndBody() {
        Reply reply = run(c ->
                c.res().from(ResponseEntity.status(201).header("X-A", "1", "2").body(Map.of("a", "♥"))));
        assertThat(reply).hasToString("201 {\"a\":\"♥\"}");
        assertThat(reply.header("X-A")).isEqualTo("1, 2");
        StreamingResponseBody streaming = out -> out.write('s');
        assertThat(run(c -> c.res().from(ResponseEntity.ok(streaming)))).hasToString("200 s");
    }

    @Test
    void aHandlerMayStreamAndIsNotEncodedAgain() throws IOException {
        CountDownLatch seen = new CountDownLatch(1);
        HttpRequestHandler handler = (request, response) -> {
            response.getOutputStream().write("♥".getBytes(UTF_8));
            response.flushBuffer();
            Awaitility.await().until(() -> seen.getCount() == 0);
            response.getOutputStream().write('!');
        };
        try (Socket socket =
                Scripted.open(app, app.call("GET /run"), c -> c.res().from(handler))) {
            PushbackInputStream in = new PushbackInputStream(socket.getInputStream());
            in.unread(in.read());
            seen.countDown();
            assertThat(Reply.read(in, true)).hasToString("200 ♥!");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.bat,text/plain,true",
        "a%2Ecmd,application/json,true",
        "a;b.bat,text/plain,true",
        "a.js,text/javascript,true",
        "a.json,application/json,false",
        "a.pdf,application/pdf,false",
        "a,text/plain,false"
    })
    void aPathCannotNameTheFileThatReflectedTextIsSavedAs(String name, String type, boolean renamed) {
        Reply reply = Scripted.run(
                app,
                app.call("GET /run/" + name),
                c -> c.res().contentType(type).body("x"));
        assertThat(reply.header("Content-Disposition")).isEqualTo(renamed ? "inline;filename=f.txt" : null);
    }
}
