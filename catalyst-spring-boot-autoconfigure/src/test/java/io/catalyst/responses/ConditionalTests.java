package io.catalyst.responses;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Response;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Conditions hold for every kind of body, in the order of RFC 9110. */
@ParameterizedClass
@ValueSource(strings = {"test.tomcat=true", TestApp.JETTY})
class ConditionalTests {

    private static final String THEN = "Thu, 01 Jan 2015 00:00:00 GMT";
    private static final String BEFORE = "Wed, 31 Dec 2014 00:00:00 GMT";
    private static final byte[] DIGITS = "0123456789".getBytes(StandardCharsets.UTF_8);
    private static final List<String> RANGED =
            List.of("set/file", "set/resource", "set/from-resource", "returned/resource", "entity/resource");
    private static final List<String> WHOLE = List.of(
            "set/text",
            "set/bytes",
            "set/stream",
            "set/nothing",
            "set/from-text",
            "set/from-object",
            "set/from-streaming",
            "returned/text",
            "returned/object",
            "returned/view",
            "entity/text",
            "entity/object");

    @TempDir
    static Path directory;

    private static TestApp app;

    @Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) throws IOException {
        Files.write(directory.resolve("a.txt"), DIGITS);
        app = TestApp.start(Shelf.class, server);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    private static Reply send(String line, String headers) {
        Call call = app.call(line);
        for (String header :
                headers.replace("THEN", THEN).replace("BEFORE", BEFORE).split(" & ")) {
            call.header(header.split(": ")[0], header.split(": ")[1]);
        }
        return call.send();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            If-Match: "v0"                                   | 412
            If-Match: W/"v1"                                 | 412
            If-Match: "v0", "v1"                             | 200
            If-Match: *                                      | 200
            If-Match: "v0" & If-None-Match: "v1"             | 412
            If-Unmodified-Since: BEFORE                      | 412
            If-Unmodified-Since: soon                        | 200
            If-Unmodified-Since: THEN & If-None-Match: "v1"  | 304
            If-None-Match: "v0" & If-None-Match: W/"v1"      | 304
            If-None-Match: *                                 | 304
            If-None-Match: "v0" & If-Modified-Since: THEN    | 200
            If-Modified-Since: THEN                          | 304
            If-Modified-Since: BEFORE                        | 200
            """)
    void aConditionHolds(String headers, int status) {
        for (String kind : Stream.concat(RANGED.stream(), WHOLE.stream()).toList()) {
            for (String method : List.of("GET", "HEAD")) {
                Reply reply = send(method + " /shelf/" + kind, headers);
                assertThat(reply.status()).as(method + " " + kind).isEqualTo(status);
                assertThat(reply.header("Cache-Control")).as(kind).isEqualTo(status == 412 ? "no-store" : "max-age=60");
                assertThat(reply.header("ETag")).as(kind).isEqualTo(status == 412 ? null : "\"v1\"");
                if (status == 304) {
                    assertThat(reply.header("Content-Length")).as(kind).isNull();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            If-Range: "v1"   | 206 89
            If-Range: THEN   | 206 89
            If-Range: "v0"   | 200 0123456789
            If-Range: W/"v1" | 200 0123456789
            If-Range: BEFORE | 200 0123456789
            If-Match: "v0"   | 412
            """)
    void aDownloadResumesOnlyInTheSameVersion(String header, String answer) {
        for (String kind : RANGED) {
            assertThat(send("GET /shelf/" + kind, header + " & Range: bytes=8-"))
                    .as(kind)
                    .hasToString(answer);
        }
    }

    @Test
    void aTagOutranksADate() {
        for (String kind : List.of("set/file", "set/text", "set/from-text", "returned/object")) {
            assertThat(send("GET /shelf/" + kind, "If-Match: \"v1\" & If-Unmodified-Since: BEFORE")
                            .status())
                    .as(kind)
                    .isEqualTo(200);
        }
    }

    @Test
    void aWeakTagServesOnlyToRevalidate() {
        assertThat(send("GET /shelf/weak", "If-None-Match: \"v1\"")).hasToString("304");
        assertThat(send("GET /shelf/weak", "If-Match: W/\"v1\"")).hasToString("412");
        assertThat(send("GET /shelf/weak", "If-Range: W/\"v1\" & Range: bytes=8-"))
                .hasToString("200 0123456789");
    }

    @Test
    void aRangeThatIsRefusedHasNoLifetime() {
        Reply reply = send("GET /shelf/set/file", "Range: bytes=10-");
        assertThat(reply).hasToString("416");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void anotherStatusOrMethodIsLeftAlone() {
        assertThat(send("GET /shelf/returned/gone", "If-None-Match: \"v1\"")).hasToString("410 gone");
        assertThat(send("GET /shelf/returned/redirect", "If-None-Match: \"v1\"").status())
                .isEqualTo(302);
        assertThat(send("PUT /shelf/set/text", "If-Match: \"v0\"")).hasToString("200 text");
    }

    @CatalystController(namespace = "shelf")
    static class Shelf {

        private static void label(Response res) {
            res.header("ETag", "\"v1\"").header("Last-Modified", THEN).header("Cache-Control", "max-age=60");
        }

        private static Object value(String kind) {
            org.springframework.web.servlet.View view =
                    (model, request, response) -> response.getWriter().write("view");
            return switch (kind) {
                case "resource" -> new ByteArrayResource(DIGITS);
                case "object" -> Map.of("a", 1);
                case "streaming" -> (StreamingResponseBody) out -> out.write(DIGITS);
                case "view" -> new ModelAndView(view);
                case "redirect" -> new ModelAndView("redirect:/elsewhere");
                case "gone" -> ResponseEntity.status(410).body("gone");
                default -> kind;
            };
        }

        @Local
        void set(Response res, String kind) throws IOException {
            if (kind.startsWith("from-")) {
                res.from(entity(kind.substring("from-".length())));
                return;
            }
            label(res);
            switch (kind) {
                case "file" -> res.body(directory.resolve("a.txt"));
                case "resource" -> res.body(new ByteArrayResource(DIGITS));
                case "bytes" -> res.body(DIGITS);
                case "stream" -> res.body(new ByteArrayInputStream(DIGITS));
                case "nothing" -> res.status(200);
                default -> res.body(kind);
            }
        }

        @Local
        @ResponseBody
        Object returned(Response res, String kind) {
            label(res);
            return value(kind);
        }

        @Local
        ResponseEntity<Object> entity(String kind) {
            return ResponseEntity.ok()
                    .eTag("v1")
                    .header("Last-Modified", THEN)
                    .header("Cache-Control", "max-age=60")
                    .body(value(kind));
        }

        @Local
        void weak(Response res) {
            res.header("ETag", "W/\"v1\"").body(directory.resolve("a.txt"));
        }
    }
}
