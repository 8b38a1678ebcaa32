package io.catalyst.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

@ParameterizedClass
@ValueSource(strings = {"tomcat=true", TestApp.JETTY})
class DecodingTests {

    private static final String TEXT = "{\"t\":\"café €\"}\r\n";
    private static TestApp app;

    @org.junit.jupiter.params.Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) {
        app = TestApp.start(InController.class, server);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | false | ''
            UTF-8        | true  | ''
            UTF-8        | true  | ; CHARSET="UTF-8"
            UTF-16LE     | true  | ''
            UTF-16BE     | true  | ''
            UTF-16LE     | true  | ; charset=utf-8
            UTF-16LE     | false | ; charset=utf-16
            UTF-32LE     | true  | ''
            windows-1252 | false | ;charset=Windows-1252
            ISO-8859-15  | false | ; charset=latin9
            """)
    void aBodyGivesTheSameTextHoweverItWasSaved(String charset, boolean mark, String label) {
        byte[] saved = ((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
        for (String action : List.of("text", "springText")) {
            assertThat(app.call("POST /in/" + action)
                            .body("text/plain" + label, saved)
                            .send()
                            .text())
                    .isEqualTo(TEXT);
        }
        for (String action : List.of("data", "springData")) {
            assertThat(app.call("POST /in/" + action)
                            .chunked("application/json" + label, saved)
                            .send())
                    .hasToString("200 {t=café €}");
        }
        String part = "name=\"f\"; filename=\"f\"\r\nContent-Type: text/plain" + label + "\r\n\r\n"
                + new String(saved, ISO_8859_1);
        assertThat(app.call("POST /in/file").multipart(part).send().text()).isEqualTo("f " + TEXT);
    }

    @Test
    void unmarkedUtf16IsReadAsJsonButNotGuessedAsText() {
        byte[] saved = "[\"a\"]".getBytes(UTF_16LE);
        assertThat(app.call("POST /in/data").body("application/json", saved).send())
                .hasToString("200 [a]");
        assertThat(app.call("POST /in/text").body("text/plain", saved).send().toString())
                .startsWith("400")
                .contains("looks like UTF-16LE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"params", "springParams"})
    void aDeclaredCharsetGovernsItsBodyAndNeverTheQuery(String action) {
        String target = " /in/" + action + "?q=%C3%A9";
        // The second byte of this character is a letter, which clients leave unescaped.
        assertThat(app.call("PUT" + target)
                        .body(Call.FORM + "; charset=Shift_JIS", "a=%83A")
                        .send())
                .hasToString("200 {q=[é], a=[ア]}");
        assertThat(app.call("POST" + target).body(Call.FORM, "\uFEFFa=é").send())
                .hasToString("200 {q=[é], a=[é]}");
        assertThat(app.call("POST" + target)
                        .multipart("name=\"a\"\r\nContent-Type: text/plain; charset=ISO-8859-1\r\n\r\né")
                        .send())
                .hasToString("200 {q=[é], a=[é]}");
        assertThat(app.call("POST" + target)
                        .body(
                                "multipart/form-data; boundary=B; charset=cp1252",
                                Call.multipartBody("name=\"a\"\r\n\r\n\u0080"))
                        .send())
                .hasToString("200 {q=[é], a=[€]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"params", "springParams"})
    void malformedParametersAreRefusedByName(String action) {
        assertRefused(
                app.call("GET /in/" + action + "?a=%FF"),
                400,
                "The query parameter \"a\" is not percent-encoded UTF-8 text");
        assertRefused(
                app.call("GET /in/" + action + "?a%0D%0Ab=%u0100"), 400, "The query parameter \"a\\u000D\\u000Ab\"");
        assertRefused(
                app.call("PUT /in/" + action).body(Call.FORM, "%E9=1"), 400, "The name of the form parameter \"%E9\"");
        assertRefused(
                app.call("POST /in/" + action).multipart("name=\"a\"\r\n\r\né"),
                400,
                "The part \"a\" is not UTF-8 text");
        assertRefused(
                app.call("POST /in/" + action)
                        .multipart("name=\"a\"\r\nContent-Type: text/plain; charset=x-no\r\n\r\nx"),
                415,
                "names the unknown charset \"x-no\"");
        assertRefused(
                app.call("POST /in/" + action).body(Call.FORM + "; charset=x-no", "a=1"),
                415,
                "unknown charset \"x-no\"");
    }

    @Test
    void malformedBodiesAndFileNamesAreRefused() {
        for (String action : List.of("text", "springText", "data", "springData")) {
            assertRefused(
                    app.call("POST /in/" + action).body("application/json", "{\"a\":\"é\"}".getBytes(ISO_8859_1)),
                    400,
                    "The request body is not UTF-8 text");
        }
        for (String action : List.of("file", "springFile")) {
            assertThat(app.call("POST /in/" + action)
                            .multipart(Call.raw("name=\"f\"; filename=\"é\"\r\n\r\nx", UTF_8))
                            .send())
                    .hasToString("200 é x");
            assertThat(app.call("POST /in/" + action)
                            .multipart("name=\"f\"; filename=\"é\"\r\n\r\nx")
                            .send()
                            .status())
                    .isEqualTo(400);
        }
        assertThat(app.get("/in/params/%FF").status()).isEqualTo(400);
    }

    @Test
    void aRealReplacementCharacterIsText() {
        assertThat(app.get("/in/params?a=%EF%BF%BD")).hasToString("200 {a=[\uFFFD]}");
    }

    @Test
    void aBrowserGetsTheApplicationsErrorPage() {
        Reply reply =
                app.call("GET /in/params?a=%FF").header("Accept", "text/html").send();
        assertThat(reply.toString()).startsWith("400 <html>");
    }

    private static void assertRefused(Call call, int status, String reason) {
        Reply reply = call.send();
        assertThat(reply.status()).as("%s", reply).isEqualTo(status);
        assertThat(reply.json().get("detail").asString()).contains(reason);
    }

    @CatalystController
    static class InController {
        @Local
        Object params(Request req) {
            return req.parameters();
        }

        @Local
        Object springParams(@RequestParam MultiValueMap<String, String> all) {
            return all;
        }

        @Local
        Object text(Request req) throws IOException {
            return req.bodyText();
        }

        @Local
        Object springText(@RequestBody String text) {
            return text;
        }

        @Local
        Object data(Request req) throws IOException {
            return req.bodyData();
        }

        @Local
        Object springData(HttpEntity<Object> entity) {
            return entity.getBody();
        }

        @Local
        Object file(Request req) throws IOException {
            return req.upload("f").filename() + " " + req.upload("f").text();
        }

        @Local
        Object springFile(MultipartFile f) throws IOException {
            return f.getOriginalFilename() + " " + new String(f.getBytes(), UTF_8);
        }

        @Private
        void end(Context c) {
            c.res().body(String.valueOf(c.state()));
        }
    }
}
