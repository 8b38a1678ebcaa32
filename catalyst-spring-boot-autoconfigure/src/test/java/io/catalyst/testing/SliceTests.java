package io.catalyst.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.ResponseWriter;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Query;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockPart;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.web.bind.annotation.RequestParam;

@WebMvcTest(
        controllers = SliceTests.NotesController.class,
        properties = "catalyst.controllers.absent.path=x",
        excludeAutoConfiguration = {ServletWebSecurityAutoConfiguration.class, SecurityFilterAutoConfiguration.class})
class SliceTests {

    @Autowired
    MockMvcTester mvc;

    @Test
    void parametersThatWereNeverOnAWireAreSeen() {
        assertThat(mvc.get().uri("/notes/echo?a=1").param("a", "2").param("b", "♥"))
                .hasBodyTextEqualTo("{a=[1, 2], b=[♥]} {} ♥");
        assertThat(mvc.post()
                        .uri("/notes/echo")
                        .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                        .param("b", "1"))
                .hasBodyTextEqualTo("{} {b=[1]} 1");
        assertThat(mvc.put().uri("/notes/echo?a=1").formField("b", "2")).hasBodyTextEqualTo("{a=[1]} {b=[2]} 2");
        assertThat(mvc.get().uri("/notes/sorted").param("sort", "x")).hasStatusOk();
    }

    @Test
    void mockFilesAndPartsAreUploads() {
        assertThat(mvc.post()
                        .uri("/notes/upload")
                        .multipart()
                        .file(new MockMultipartFile("f", "a.txt", "text/plain", "one".getBytes(UTF_8)))
                        .part(new MockPart("g", "b.txt", "two".getBytes(UTF_8)), new MockPart("a", "1".getBytes(UTF_8)))
                        .param("b", "2"))
                .hasBodyTextEqualTo("a.txt one b.txt two {a=[1], b=[2]}");
    }

    @Test
    void theHandlerAndTheJsonViewAreThere() {
        MvcTestResult result = mvc.post()
                .uri("/notes/json")
                .contentType(MediaType.APPLICATION_JSON)
                .content("{\"a\":\"♥\"}")
                .exchange();
        assertThat(result)
                .hasBodyTextEqualTo("{\"data\":{\"a\":\"♥\"}}")
                .handler()
                .method()
                .hasName("json");
    }

    @Test
    void aWriterIsAwaited() {
        assertThat(mvc.get().uri("/notes/later")).hasBodyTextEqualTo("late");
    }

    @SpringBootConfiguration
    @Import(NotesController.class)
    static class Application {}

    @CatalystController
    static class NotesController {
        @Local
        void echo(Request req, Response res, @RequestParam String b) {
            res.body(req.queryParameters() + " " + req.bodyParameters() + " " + b);
        }

        @Local
        @Query("sort")
        void sorted() {}

        @Local
        void upload(Request req, Response res) throws IOException {
            res.body(String.join(
                    " ",
                    req.upload("f").filename(),
                    req.upload("f").text(),
                    req.upload("g").filename(),
                    req.upload("g").text(),
                    req.parameters().toString()));
        }

        @Local
        void json(Context c) throws IOException {
            c.stash().put("data", c.req().bodyData());
            c.forward("View::JSON");
        }

        @Local
        void later(Response res) throws IOException {
            ResponseWriter writer = res.writer();
            CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS)
                    .execute(() -> ThrowingConsumer.<ResponseWriter>of(open -> {
                                open.writeEncoded("late");
                                open.close();
                            })
                            .accept(writer));
        }
    }
}
