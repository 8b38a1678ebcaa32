package io.catalyst.responses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Response;
import io.catalyst.ResponseWriter;
import io.catalyst.annotation.GET;
import io.catalyst.support.TestApp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** A body that is shorter than its stated length must not look whole, even where the server compresses it. */
@ExtendWith(OutputCaptureExtension.class)
class ShortBodyTests {
    private static final byte[] TEXT = "x".repeat(3000).getBytes(UTF_8);

    @ParameterizedTest
    @ValueSource(strings = {"server=tomcat", TestApp.JETTY})
    void theConnectionIsDropped(String server) {
        try (TestApp app =
                TestApp.start(Bodies.class, server, "server.compression.enabled=true", "logging.level.root=off")) {
            for (String kind : List.of("stream", "resource", "returned", "write", "writer", "servlet", "streaming")) {
                for (String coding : List.of("gzip", "identity")) {
                    assertThat(app.call("GET /bodies/send/" + kind + "/4000")
                                    .header("Accept-Encoding", coding)
                                    .send()
                                    .whole())
                            .as("short %s, %s", kind, coding)
                            .isFalse();
                    assertThat(app.call("GET /bodies/send/" + kind + "/3000")
                                    .header("Accept-Encoding", coding)
                                    .send()
                                    .whole())
                            .as("whole %s, %s", kind, coding)
                            .isTrue();
                }
                assertThat(app.call("HEAD /bodies/send/" + kind + "/3000")
                                .send()
                                .status())
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void anAbortThatComesTooLateIsLogged(CapturedOutput output) {
        try (TestApp app = TestApp.start(Bodies.class)) {
            app.get("/bodies/send/writer/3000");
            assertThat(output).doesNotContain("aborted after it was closed");
            app.get("/bodies/late");
            assertThat(output).contains("aborted after it was closed", "no more rows");
        }
    }

    @RestController
    static class Bodies {
        @GET("send")
        Object send(Response res, String kind, int length) throws IOException {
            res.contentType("text/plain").header("Content-Length", String.valueOf(length));
            Resource resource = new ByteArrayResource(TEXT) {
                @Override
                public long contentLength() {
                    return length;
                }
            };
            switch (kind) {
                case "returned" -> {
                    return resource;
                }
                case "stream" -> res.body(new ByteArrayInputStream(TEXT));
                case "resource" -> res.body(resource);
                case "write" -> res.unencodedWrite(TEXT);
                case "streaming" -> res.from(ResponseEntity.ok((StreamingResponseBody) out -> out.write(TEXT)));
                case "servlet" -> {
                    try (OutputStream out = res.servletResponse().getOutputStream()) {
                        out.write(TEXT);
                    }
                }
                default -> {
                    ResponseWriter writer = res.writer();
                    writer.write(TEXT);
                    writer.close();
                }
            }
            return null;
        }

        @GET("late")
        void late(Response res) throws IOException {
            ResponseWriter writer = res.writer();
            writer.close();
            writer.abort(new IOException("no more rows"));
        }
    }
}
