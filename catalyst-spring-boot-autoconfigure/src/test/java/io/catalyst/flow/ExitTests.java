package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.Mvc;
import io.catalyst.support.TestApp;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

@ExtendWith(OutputCaptureExtension.class)
class ExitTests {

    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    @AutoClose
    private static final TestApp APP = TestApp.start(Tenants.class);

    @BeforeEach
    void forget() {
        EVENTS.clear();
    }

    private static void assertEvents(String events) {
        await().untilAsserted(() -> assertThat(String.join(" ", EVENTS)).isEqualTo(events));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain           | 200 | second first
            view            | 200 | view second first
            handled         | 409 | handler second first
            unhandled       | 500 | second first
            forward         | 200 | second first outer second first
            later           | 200 | second first view again
            mapped-view     | 200 | view second first
            mapped-handled  | 409 | handler second first
            mapped-later    | 200 | second first view again
            thread          | 200 | refused second first
            """)
    void tasksRunInReverseAsTheRequestLeavesItsThread(String path, int status, String events) {
        assertThat(APP.get("/tenants/" + path).status()).isEqualTo(status);
        assertEvents(events);
    }

    @Test
    void oneThatThrowsIsLoggedAndTheOthersRun(CapturedOutput log) {
        assertThat(APP.get("/tenants/broken")).hasToString("200 fine");
        assertEvents("second first");
        assertThat(log).contains("A task of c.onExit failed", "cannot clean");
    }

    @Test
    void underMockMvcTheyHaveRunWhenTheCallReturnsAndAnotherIsTooLate() {
        Mvc.runner(Tenants.class).run(app -> {
            assertThat(Mvc.get(app, "/tenants/plain")).isEqualTo("200 plain");
            assertThat(EVENTS).containsExactly("second", "first");
            Context kept = app.getBean(Tenants.class).last;
            assertThatIllegalStateException()
                    .isThrownBy(() -> kept.onExit(() -> {}))
                    .withMessageContaining("had left its thread");
        });
    }

    @RestController
    static class Tenants {
        Context last;

        private static ModelAndView page(Runnable also) {
            return new ModelAndView((model, request, response) -> {
                EVENTS.add("view");
                also.run();
            });
        }

        private static Callable<ModelAndView> latePage(Context c) {
            return () -> page(() -> c.onExit(() -> EVENTS.add("again")));
        }

        @Link("tenants")
        void tenant(Context c) {
            last = c;
            c.onExit(() -> EVENTS.add("first"));
            c.onExit(() -> EVENTS.add("second"));
        }

        @Chained("tenant")
        @GET("plain")
        String plain() {
            return "plain";
        }

        @Chained("tenant")
        @GET("view")
        ModelAndView view() {
            return page(() -> {});
        }

        @Chained("tenant")
        @GET("handled")
        void handled() {
            throw new ArithmeticException();
        }

        @Chained("tenant")
        @GET("unhandled")
        void unhandled() {
            throw new AssertionError();
        }

        @Chained("tenant")
        @GET("forward")
        ModelAndView forward(Context c) {
            c.onExit(() -> EVENTS.add("outer"));
            return new ModelAndView("forward:/tenants/plain");
        }

        @Chained("tenant")
        @GET("later")
        Callable<ModelAndView> later(Context c) {
            return latePage(c);
        }

        @Chained("tenant")
        @GetMapping("/tenants/mapped-view")
        ModelAndView mappedView() {
            return page(() -> {});
        }

        @Chained("tenant")
        @GetMapping("/tenants/mapped-handled")
        void mappedHandled() {
            throw new ArithmeticException();
        }

        @Chained("tenant")
        @GetMapping("/tenants/mapped-later")
        Callable<ModelAndView> mappedLater(Context c) {
            return latePage(c);
        }

        @Chained("tenant")
        @GET("thread")
        String thread(Context c) {
            EVENTS.add(CompletableFuture.runAsync(() -> c.onExit(() -> {}))
                    .handle((done, failure) -> failure != null && failure.getCause() instanceof IllegalStateException
                            ? "refused"
                            : "taken")
                    .join());
            return "done";
        }

        @Chained("tenant")
        @GET("broken")
        String broken(Context c) {
            c.onExit(() -> {
                throw new AssertionError("cannot clean");
            });
            return "fine";
        }

        @ExceptionHandler(ArithmeticException.class)
        ResponseEntity<String> conflict() {
            EVENTS.add("handler");
            return ResponseEntity.status(409).body("conflict");
        }
    }
}
