package io.catalyst.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.Local;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

/** What Spring's message converters read and write for an action obeys the same rules as the facades. */
@ParameterizedClass
@ValueSource(strings = {"tomcat=true", TestApp.JETTY})
class ConverterTests {

    private static TestApp app;

    @org.junit.jupiter.params.Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) {
        app = TestApp.start(
                RootController.class, server, "catalyst.limits.buffered-body=1KB", "catalyst.limits.parameters=5");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT"})
    void aFormBodyIsStrictLimitedAndStillThere(String method) {
        assertThat(app.call(method + " /form")
                        .body(Call.FORM + ";charset=latin1", "a=%E9")
                        .send())
                .hasToString("200 {a=[é]} {a=[é]}");
        assertThat(app.call(method + " /form").body(Call.FORM, "a=%E9").send().status())
                .isEqualTo(400);
        assertThat(app.call(method + " /form")
                        .body(Call.FORM, "a&".repeat(6))
                        .send()
                        .status())
                .isEqualTo(400);
        assertThat(app.call(method + " /form")
                        .body(Call.FORM, "a".repeat(1025))
                        .send()
                        .status())
                .isEqualTo(413);
        assertThat(app.call(method + " /text").body(Call.FORM, "b=%7e+x&a").send())
                .hasToString("200 b=%7e+x&a");
    }

    @Test
    void bytesAreLimitedAndCanBeReadAgainButAResourceStreams() {
        assertThat(app.call("POST /bytes")
                        .chunked("text/plain", new byte[] {-1, -2})
                        .send())
                .hasToString("200 2 2");
        assertThat(app.call("POST /bytes")
                        .body("image/png", new byte[1025])
                        .send()
                        .status())
                .isEqualTo(413);
        assertThat(app.call("POST /resource").body("image/png", new byte[5000]).send())
                .hasToString("200 5000");
    }

    @Test
    void aPartIsDecodedByItsCharsetOrRefused() {
        String json = "name=\"data\"; filename=\"d\"\r\nContent-Type: application/json%s\r\n\r\n{\"a\":\"é\"}";
        byte[] body = Call.multipartBody("name=\"text\"\r\n\r\né", json.formatted(";charset=latin1"));
        assertThat(app.call("POST /parts")
                        .body("multipart/form-data; boundary=B; charset=latin1", body)
                        .send())
                .hasToString("200 é {a=é}");
        assertThat(app.call("POST /parts")
                        .multipart("name=\"text\"\r\n\r\nx", json.formatted(""))
                        .send()
                        .toString())
                .startsWith("400")
                .contains("The part \\\"data\\\"");
        assertThat(app.call("POST /parts")
                        .multipart("name=\"text\"\r\n\r\nx")
                        .send()
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aMultipartBodyWithoutItsBoundaryIsRefused() {
        for (String body : List.of("junk", "--X\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n--X--\r\n")) {
            assertThat(app.call("POST /fields")
                            .body("multipart/form-data; boundary=B", body)
                            .send()
                            .status())
                    .isEqualTo(400);
        }
        assertThat(app.call("POST /fields").multipart().send()).hasToString("200 {}");
        assertThat(app.call("POST /fields")
                        .multipart("name=\"a\"\r\n\r\n" + "x".repeat(300_000))
                        .send()
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aReaderAndAWriterUseTheRightCharsets() {
        assertThat(app.call("POST /copy")
                        .body("text/plain", "\uFEFFé日".getBytes(UTF_16LE))
                        .send())
                .hasToString("200 é日");
        assertThat(app.call("POST /copy")
                        .body("text/plain", "é".getBytes(ISO_8859_1))
                        .send()
                        .status())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/latin", "/entity"})
    void aReturnedStringNeverLosesACharacter(String path) {
        assertThat(app.get(path + "/%C3%A9").bytes()).containsExactly(0xE9);
        assertThat(app.get(path + "/%E2%99%A5").status()).isEqualTo(500);
    }

    @RestController
    static class RootController {
        @Local
        String form(Request req, @RequestBody MultiValueMap<String, String> form) {
            return form + " " + req.parameters();
        }

        @Local
        String text(@RequestBody String text) {
            return text;
        }

        @Local
        String fields(Request req) {
            return req.parameters().toString();
        }

        @Local
        String bytes(Request req, @RequestBody byte[] bytes) throws IOException {
            return bytes.length + " " + req.body().length;
        }

        @Local
        long resource(@RequestBody InputStreamResource body) throws IOException {
            return body.contentLength();
        }

        @Local
        String parts(@RequestPart String text, @RequestPart("data") Map<String, Object> json) {
            return text + " " + json;
        }

        @Local
        void copy(Request req, Response res) throws IOException {
            String line = req.servletRequest().getReader().readLine();
            res.servletResponse().getWriter().write(line);
        }

        @Local
        String latin(Context c, String text) {
            c.encoding(ISO_8859_1);
            return text;
        }

        @Local
        ResponseEntity<String> entity(String text) {
            return ResponseEntity.ok()
                    .header("Content-Type", "text/plain;charset=ISO-8859-1")
                    .body(text);
        }
    }
}
