package io.catalyst.responses;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;

@ParameterizedClass
@ValueSource(strings = {"server=tomcat", TestApp.JETTY})
class ClearedErrorTests {
    static TestApp app;

    @Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) {
        app = TestApp.start(Exports.class, server, "server.servlet.session.tracking-modes=cookie");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({"stream,body", "stream,writer", "stream,write", "writer,body", "writer,stream", "writer,write"})
    void endsAnswerReplacesWhatWasBuffered(String failed, String answer) {
        Reply reply = app.get("/exports/csv/" + failed + "?by=" + answer);
        assertThat(reply).hasToString("503 SORRY");
        assertThat(reply.whole()).isTrue();
        assertThat(reply.header("Content-Type")).doesNotContain("csv");
        assertThat(reply.headers().get("X-Kept")).containsExactly("a", "b");
        assertThat(reply.headers().get("Date")).hasSize(1);
    }

    @Test
    void soMayAnExceptionHandler() {
        assertThat(app.get("/exports/csv/writer?by=handler")).hasToString("200 half way");
    }

    @Test
    void endMayRedirectWithAFlash() {
        String session = app.get("/exports/csv/stream?by=redirect").cookie();
        assertThat(app.call("GET /exports/note").header("Cookie", session).send())
                .hasToString("200 failed");
    }

    @RestController
    static class Exports {
        @GET("csv")
        void csv(HttpServletResponse out, String way) throws IOException {
            out.setContentType("text/csv");
            out.setContentLength(100);
            out.addHeader("X-Kept", "a");
            out.addHeader("X-Kept", "b");
            write(out, way, "id,secret");
            throw new IllegalStateException("half way");
        }

        @GET("note")
        Object note(Context c) {
            return c.flash().get("note");
        }

        @End
        void end(Context c) throws IOException {
            if (!c.hasErrors() || c.req().param("by").equals("handler")) {
                return;
            }
            c.clearErrors();
            c.res().status(503).contentType("text/plain");
            switch (c.req().param("by")) {
                case "body" -> c.res().body("SORRY");
                case "write" -> c.res().write("SORRY");
                case "redirect" -> {
                    c.flash().put("note", "failed");
                    c.res().redirect("/exports/note");
                }
                default -> write(c.res().servletResponse(), c.req().param("by"), "SORRY");
            }
        }

        @ExceptionHandler
        String failed(IllegalStateException failure) {
            return failure.getMessage();
        }

        private static void write(HttpServletResponse out, String way, String text) throws IOException {
            if (way.equals("stream")) {
                out.getOutputStream().print(text);
            } else {
                out.getWriter().print(text);
            }
        }
    }
}
