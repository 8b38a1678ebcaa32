package io.catalyst.responses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.server.ResponseStatusException;

/** A task that outlives its request must not reach the next request of the same connection. */
class KeptContextTests {
    static final Map<String, Runnable> CALLS = new ConcurrentHashMap<>();

    @ParameterizedTest
    @ValueSource(strings = {"server.tomcat.threads.max=4", TestApp.JETTY})
    void everyLateCallThrows(String server) throws IOException {
        try (TestApp app = TestApp.start(Tasks.class, server, "logging.level.root=off")) {
            for (String way : List.of("returns", "fails", "timesOut", "completes", "mapping")) {
                try (Socket socket = app.call("GET /tasks/" + way).open()) {

                    Reply.read(socket.getInputStream(), true);
                    socket.getOutputStream()
                            .write("GET /tasks/next HTTP/1.1\r\nHost: app.test\r\n\r\n".getBytes(UTF_8));
                    Reply next = Reply.read(socket.getInputStream(), true);
                    assertThat(next).as(way).hasToString("200 []");
                    assertThat(next.header("Set-Cookie")).isNull();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=b", TestApp.JETTY})
    void aTaskMayUseItWhileTheRequestLasts(String server) {
        try (TestApp app = TestApp.start(Tasks.class, server)) {
            Reply reply =
                    app.call("GET /tasks/inTime?n=1").header("X-User", "ann").send();
            assertThat(reply).hasToString("200 ann 1");
            assertThat(reply.header("X-Task")).isEqualTo("done");
        }
    }

    @RestController
    static class Tasks {
        @Link("tasks")
        void tasks(Context c) {
            if (c.req().path().endsWith("next")) {
                return;
            }
            Request req = c.req();
            Response res = c.res();
            Map<String, Object> session = c.session();
            HttpHeaders headers = res.headers();
            CALLS.putAll(Map.of(
                    "header",
                    () -> req.header("Cookie"),
                    "param",
                    () -> req.param("n"),
                    "servlet",
                    req::servletRequest,
                    "user",
                    c::user,
                    "session",
                    () -> session.put("user", "ann"),
                    "cookie",
                    () -> res.cookie(ResponseCookie.from("user", "ann").build()),
                    "headers",
                    () -> headers.add("Set-Cookie", "user=ann"),
                    "status",
                    () -> res.status(500),
                    "body",
                    () -> res.body("late"),
                    "type",
                    () -> res.contentType("a/b")));
        }

        @Chained("tasks")
        @GET("returns")
        void returns() {}

        @Chained("tasks")
        @GET("fails")
        void fails() {
            throw new ResponseStatusException(HttpStatus.GONE);
        }

        @Chained("tasks")
        @GET("timesOut")
        DeferredResult<String> timesOut() {
            return new DeferredResult<>(300L, "late"); // Jetty can lose a time-out that fires at once.
        }

        @Chained("tasks")
        @GET("completes")
        void completes(HttpServletRequest request) {
            request.startAsync().start(() -> request.getAsyncContext().complete());
        }

        @Chained("tasks")
        @GetMapping("/tasks/mapping")
        Callable<String> mapping() {
            return () -> "late";
        }

        @Chained("tasks")
        @GET("inTime")
        Callable<String> inTime(Context c) {
            return () -> {
                c.res().header("X-Task", "done");
                return c.req().header("X-User") + " " + c.req().param("n");
            };
        }

        /** Returns the calls that went through. */
        @Chained("tasks")
        @GET("next")
        String next() {
            return CALLS.keySet().stream()
                    .filter(name -> !String.valueOf(catchThrowable(CALLS.get(name)::run))
                            .contains("The request has ended"))
                    .toList()
                    .toString();
        }
    }
}
