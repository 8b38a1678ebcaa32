package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.catalyst.DataHandler;
import io.catalyst.PartData;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.Upload;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpUpgradeHandler;
import jakarta.servlet.http.WebConnection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.MediaType;
import org.springframework.util.Assert;
import org.springframework.util.function.ThrowingFunction;

class RequestTests {

    private static volatile ThrowingFunction<Request, Object> question;

    @AutoClose
    private static final TestApp APP = TestApp.start(
            AskController.class,
            CsvHandler.class,
            "catalyst.limits.buffered-body=4KB",
            "catalyst.limits.parameters=20",
            "spring.servlet.multipart.max-file-size=8KB",
            "server.tomcat.relaxed-query-chars=[,],|");

    private static String ask(Call call, ThrowingFunction<Request, Object> what) {
        question = what;
        return call.send().toString();
    }

    private static Call post() {
        return APP.call("POST /ask");
    }

    @Test
    void theConnectionAndHeadersAreDescribed() {
        Call call = APP.call("PUT /ask/a%20b?x=1")
                .body("Text/Plain; charset=utf-8", "abc")
                .header("Referer", "r")
                .header("User-Agent", "u")
                .header("Content-Encoding", "identity")
                .header("X-A", 1)
                .header("X-A", 2);
        assertThat(ask(
                        call,
                        req -> Arrays.asList(
                                req.method(),
                                req.path(),
                                req.base(),
                                req.uri(),
                                req.args(),
                                req.captures(),
                                req.match(),
                                req.protocol(),
                                req.secure(),
                                req.address(),
                                req.referer(),
                                req.userAgent(),
                                req.contentEncoding(),
                                req.contentLength(),
                                req.contentType(),
                                req.header("x-a"),
                                req.headers().get("X-A"))))
                .isEqualTo(
                        "200 [PUT, ask/a%20b, http://app.test/, http://app.test/ask/a%20b?x=1, [a b], [], ask, HTTP/1.1, false, "
                                + "127.0.0.1, r, u, identity, 3, text/plain;charset=utf-8, 1, 2, [1, 2]]");
    }

    @Test
    void whatIsAbsentIsNull() {
        assertThat(ask(
                        APP.call("GET /ask"),
                        req -> Arrays.asList(
                                req.referer(),
                                req.contentType(),
                                req.contentLength(),
                                req.remoteUser(),
                                req.param("a"),
                                req.params("a"),
                                req.queryKeywords(),
                                req.cookie("a"),
                                req.upload("a"),
                                req.bodyData())))
                .isEqualTo("200 [null, null, null, null, null, [], null, null, null, null]");
    }

    @Test
    void theHostNameIsLookedUp() {
        assertThat(ask(APP.call("GET /ask"), Request::hostname))
                .isEqualTo("200 " + InetAddress.getLoopbackAddress().getCanonicalHostName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "PATCH", "DELETE", "GET"})
    void queryAndBodyParametersStayApartAndInOrder(String method) {
        assertThat(ask(
                        APP.call(method + " /ask?b=1;c&a&&b=x+y").body(Call.FORM, "z=%E2%99%A5&b=3"),
                        req -> req.queryParameters() + " " + req.bodyParameters() + " " + req.parameters() + " "
                                + req.param("b")))
                .isEqualTo("200 {b=[1;c, x y], a=[]} {z=[♥], b=[3]} {b=[1;c, x y, 3], a=[], z=[♥]} 1;c");
    }

    @Test
    void theParameterMapsAreSeparateAndMutable() {
        assertThat(ask(APP.call("GET /ask?a=1"), req -> {
                    req.parameters().put("a", List.of("x", "y"));
                    req.queryParameters().add("a", "2");
                    return req.params("a") + " " + req.queryParameters() + " "
                            + req.servletRequest().getParameter("a");
                }))
                .isEqualTo("200 [x, y] {a=[1, 2]} 1");
    }

    @Test
    void aQueryWithoutEqualsIsKeywords() {
        assertThat(ask(APP.call("GET /ask?some+k%C3%A9y&words"), Request::queryKeywords))
                .isEqualTo("200 some kéy&words");
    }

    @Test
    void cookiesAreAsSentAndTheFirstWins() {
        assertThat(ask(
                        APP.call("GET /ask").header("Cookie", "a=%20&b; j={\"x\": 1}; a=2; bare"),
                        req -> req.cookies().values()))
                .isEqualTo("200 [a=%20&b, j={\"x\": 1}]");
    }

    @Test
    void uriWithKeepsTheOrderAndReplacesInPlace() {
        Map<String, Object> changes = new LinkedHashMap<>();
        changes.put("new", List.of("♥", 2));
        changes.put("page", 2);
        changes.put("gone", null);
        assertThat(ask(
                        APP.call("GET /ask?x[]=1&page=1&gone=1&y=a+b&page=9"),
                        req -> req.uriWith(changes).getRawQuery() + " "
                                + req.uriAppending(changes).getRawQuery() + " " + req.mangleParams(changes) + " "
                                + req.mangleParams(changes, true).get("page")))
                .isEqualTo(
                        "200 x%5B%5D=1&page=2&y=a+b&new=%E2%99%A5&new=2 x%5B%5D=1&page=1&y=a+b&page=9&new=%E2%99%A5&new=2&page=2 "
                                + "{x[]=[1], page=[2], y=[a b], new=[♥, 2]} [1, 9, 2]");
    }

    @Test
    void theUriSurvivesAQueryThatOnlyTheContainerAccepts() {
        assertThat(ask(APP.call("GET /ask?a=100%&b=|"), Request::uri))
                .isEqualTo("200 http://app.test/ask?a=100%25&b=%7C");
    }

    @Test
    void aFormCanBeReadInAnyOrderAndAgain() {
        assertThat(ask(
                        post().body(Call.FORM, "a=%41"),
                        req -> req.servletRequest().getParameter("a")
                                + req.bodyText()
                                + req.body().length
                                + req.bodyParameters()
                                + new String(req.read(3), UTF_8)
                                + new String(
                                        req.servletRequest().getInputStream().readAllBytes(), UTF_8)))
                .isEqualTo("200 Aa=%415{a=[A]}a=%a=%41");
    }

    @Test
    void readStreamsPastTheLimitAndThenTheBodyIsGone() {
        assertThat(ask(post().body(Call.FORM, new byte[100_000]), req -> {
                    int total = 0;
                    for (byte[] chunk = req.read(999); chunk.length > 0; chunk = req.read(999)) {
                        total += chunk.length;
                    }
                    return total + " " + catchThrowable(req::body).getMessage();
                }))
                .isEqualTo("200 100000 The request body was already streamed by read()");
    }

    @Test
    void uploadsHaveTheirNamesAndContent(@TempDir Path directory) {
        Call call = post().multipart(
                        "name=\"f\"; filename=\"C:\\Users\\me\\a;b.txt\"\r\nContent-Type: text/plain; charset=latin1\r\n\r\ncafé",
                        "name=\"f\"; filename=\"x\"; filename*=UTF-8''%E2%99%A5%2F..\r\n\r\n",
                        "name=\"empty\"; filename=\"\"\r\nContent-Type: application/octet-stream\r\n\r\n");
        assertThat(ask(call, req -> {
                    Upload first = req.upload("f");
                    Upload second = req.uploads().get("f").get(1);
                    first.copyTo(directory.resolve("copy"));
                    return List.of(
                            first.name(),
                            first.filename(),
                            first.basename(),
                            first.size(),
                            first.type(),
                            first.text(),
                            first.bytes().length,
                            second.filename(),
                            second.basename(),
                            req.uploads().keySet(),
                            req.parameters());
                }))
                .isEqualTo(
                        "200 [f, C:\\Users\\me\\a;b.txt, a;b.txt, 4, text/plain; charset=latin1, café, 4, ♥/.., , [f], {}]");
        assertThat(directory.resolve("copy")).hasBinaryContent("café".getBytes(ISO_8859_1));
    }

    @Test
    void aPartThatIsNotTextIsPartData() {
        Call call = post().multipart(
                        "name=\"a\"\r\n\r\n1",
                        "name=\"blob\"\r\nContent-Type: image/png\r\nX-Id: 7\r\n\r\n\u00ff\u00fe");
        assertThat(ask(call, req -> {
                    PartData blob = req.partData().getFirst("blob");
                    return req.parameters() + " " + req.uploads() + " "
                            + blob.headers().getFirst("X-Id") + " "
                            + HexFormat.of().formatHex(blob.bytes());
                }))
                .isEqualTo("200 {a=[1]} {} 7 fffe");
    }

    @Test
    void aMultipartBodyIsEitherBytesOrPartsAndSaysSo() {
        assertThat(ask(
                        post().multipart("name=\"a\"\r\n\r\n1"),
                        req -> req.param("a") + catchThrowable(req::body).getMessage()))
                .startsWith("200 1The request body was already parsed as multipart");
        assertThat(ask(
                        post().multipart("name=\"a\"\r\n\r\n1"),
                        req -> req.body().length + catchThrowable(req::uploads).getMessage()))
                .startsWith("200 59The multipart body was already read as bytes");
    }

    record Order(String item, int count, List<String> tags) {}

    @Test
    void bodyDataReadsJsonFormsAndWhatHandlersAdd() {
        assertThat(ask(
                        post().body("application/vnd.a+json", "{\"item\":\"♥\",\"count\":2}"),
                        req -> req.bodyData() + " " + req.bodyData(Order.class) + " "
                                + (req.bodyData() == req.bodyData())))
                .isEqualTo("200 {item=♥, count=2} Order[item=♥, count=2, tags=null] true");
        assertThat(ask(
                        post().body(Call.FORM, "item=a&count=2&tags=x&_csrf=1&_csrf=2"),
                        req -> req.bodyData() + " " + req.bodyData(Order.class)))
                .isEqualTo("200 {item=a, count=2, tags=x, _csrf=[1, 2]} Order[item=a, count=2, tags=[x]]");
        assertThat(ask(post().body("text/csv", "a,b"), Request::bodyData)).isEqualTo("200 [a, b]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/json | {"item":          | 400 | at line 1, column 9
            application/json | {"count":1} {}    | 400 | not one value
            application/json | {"count":"many"}  | 400 | the value of \\"count\\" is missing or does not fit
            text/csv         | a                 | 400 | one column
            image/png        | x                 | 415 | No data handler reads the Content-Type \\"image/png\\"
            nonsense         | x                 | 415 | is malformed
            """)
    void aBodyThatCannotBeReadIsTheClientsFault(String type, String body, int status, String reason) {
        assertThat(ask(post().body(type, body), req -> req.bodyData(Order.class)))
                .startsWith(status + " ")
                .contains(reason);
    }

    @Test
    void deepJsonIsRefused() {
        assertThat(ask(post().body("application/json", "[".repeat(2000)), Request::bodyData))
                .startsWith("400")
                .contains("nesting depth");
    }

    @Test
    void aBodyPastTheLimitIsRefusedWithoutBeingRead() {
        Call unsent = post().header("Content-Type", "text/plain").header("Content-Length", 5_000_000_000L);
        assertThat(ask(unsent, Request::bodyText)).startsWith("413").contains("catalyst.limits.buffered-body");
        assertThat(ask(post().chunked(Call.FORM, new byte[4097]), Request::parameters))
                .startsWith("413");
        assertThat(ask(post().body("text/plain", new byte[4096]), req -> req.body().length))
                .isEqualTo("200 4096");
        assertThat(ask(post().multipart("name=\"a\"\r\n\r\n" + "x".repeat(5000)), Request::parameters))
                .startsWith("413")
                .contains("buffered-body");
    }

    @Test
    void queryAndBodyParametersCountTogether() {
        String ten = "a=1&".repeat(10);
        assertThat(ask(
                        APP.call("POST /ask?" + ten).body(Call.FORM, ten),
                        req -> req.params("a").size()))
                .isEqualTo("200 20");
        assertThat(ask(APP.call("POST /ask?" + ten).body(Call.FORM, ten + "b"), Request::parameters))
                .startsWith("400")
                .contains("catalyst.limits.parameters");
    }

    @Test
    void multipartFaultsAreTheClients() {
        assertThat(ask(post().multipart("name=\"f\"; filename=\"f\"\r\n\r\n" + "x".repeat(9000)), Request::uploads))
                .startsWith("413")
                .contains("spring.servlet.multipart.max-file-size");
        assertThat(ask(
                        post().multipart(Collections.nCopies(60, "name=\"f\"; filename=\"f\"\r\n\r\nx")
                                .toArray(String[]::new)),
                        Request::uploads))
                .startsWith("413");
        assertThat(ask(post().body("multipart/form-data", "no boundary"), Request::uploads))
                .startsWith("400")
                .contains("multipart body is malformed");
        assertThat(ask(post().body("multipart/form-data; boundary=B", "broken but unread"), Request::method))
                .isEqualTo("200 POST");
    }

    @Test
    void aBrowserGetsTheErrorPageForAnUploadThatIsTooLarge() {
        Call call =
                post().header("Accept", "text/html").multipart("name=\"f\"; filename=\"f\"\r\n\r\n" + "x".repeat(9000));
        assertThat(ask(call, Request::uploads)).startsWith("413 <html>");
    }

    @Test
    void upgradeHandsOverTheSocket() throws IOException {
        try (Socket socket = APP.call("GET /ask/socket")
                .header("Connection", "Upgrade")
                .header("Upgrade", "greeting")
                .open()) {
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 101")
                    .endsWith("\r\n\r\nhello");
        }
    }

    public static class Greeting implements HttpUpgradeHandler {
        @Override
        public void init(WebConnection connection) {
            try (ServletOutputStream out = connection.getOutputStream()) {
                out.print("hello");
                out.flush();
                connection.getInputStream().close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public void destroy() {}
    }

    static class CsvHandler implements DataHandler {
        @Override
        public boolean supports(MediaType type) {
            return type.getSubtype().equals("csv");
        }

        @Override
        public Object read(Request request, Class<?> type) throws IOException {
            Assert.isTrue(request.bodyText().contains(","), "one column");
            return List.of(request.bodyText().split(","));
        }
    }

    @CatalystController
    static class AskController {
        @io.catalyst.annotation.Path
        void ask(Request req, Response res) throws Exception {
            res.body(String.valueOf(question.applyWithException(req)));
        }

        @Local
        void socket(Request req, Response res) throws IOException {
            res.header("Connection", "Upgrade").header("Upgrade", "greeting");
            req.upgrade(Greeting.class);
        }
    }
}
