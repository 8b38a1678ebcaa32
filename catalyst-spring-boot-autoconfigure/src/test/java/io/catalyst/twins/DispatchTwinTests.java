package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;

/** What one dispatch of a request leaves to the next. */
class DispatchTwinTests {
    private static final TestApp APP = TestApp.start(Twins.class, Items.class, Older.class);

    @AfterAll
    static void stop() {
        APP.close();
    }

    @Test
    void aForwardDropsTheProducesBeforeIt() {
        assertThat(Twins.both(APP, "GET /old/page")).hasToString("200 [1]");
    }

    @Test
    void responseStatusCountsThoughAStatusWasSet() {
        assertThat(Twins.both(APP, "GET /old/denied/gone")).hasToString("410 gone");
        assertThat(Twins.both(APP, "GET /old/denied/list")).hasToString("403 [1]");
        assertThat(APP.get("/accepted")).hasToString("201 made");
    }

    @Test
    void aSecondAsyncResultIsWrittenByItsOwnMethod() {
        assertThat(Twins.both(APP, "GET /items/forwards")).hasToString("200 second");
        assertThat(Twins.both(APP, "GET /items/nested")).hasToString("200 inner");
    }

    @CatalystController
    static class Items {
        @Twin
        @ResponseBody
        List<Integer> list() {
            return List.of(1);
        }

        @Twin
        @ResponseBody
        @ResponseStatus(HttpStatus.GONE)
        String gone() {
            return "gone";
        }

        @Twin
        Callable<ModelAndView> forwards() {
            return () -> new ModelAndView("forward:/old/second");
        }

        @Twin
        @ResponseBody
        Callable<Callable<String>> nested() {
            return () -> () -> "inner";
        }

        @Link("accepted")
        void accepted(Context c) {
            c.res().status(202);
        }

        @Chained("accepted")
        @GET("")
        @ResponseBody
        @ResponseStatus(HttpStatus.CREATED)
        String make() {
            return "made";
        }
    }

    @Controller
    @RequestMapping({"/old", "/stock/old"})
    static class Older {
        @GetMapping(path = "/page", produces = "text/html")
        String page(HttpServletRequest request) {
            return "forward:" + request.getRequestURI().replace("old/page", "items/list");
        }

        @GetMapping("/denied/*")
        void denied(HttpServletRequest request, HttpServletResponse response) throws Exception {
            response.setStatus(403);
            request.getRequestDispatcher(request.getRequestURI().replace("old/denied", "items"))
                    .forward(request, response);
        }

        @GetMapping("/second")
        @ResponseBody
        Callable<String> second() {
            return () -> "second";
        }
    }
}
