package io.catalyst.chained;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.annotation.Auto;
import io.catalyst.annotation.Begin;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.Private;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What runs around a chained mapping, and who answers. */
class OrderTests {
    static final List<String> RAN = new CopyOnWriteArrayList<>();

    @AutoClose
    static final TestApp APP =
            TestApp.start(Shelves.class, Around.class, "server.servlet.session.tracking-modes=cookie");

    @BeforeEach
    void forget() {
        RAN.clear();
    }

    @Test
    void theGuardsRunBetweenTheInterceptorsAndTheMethodAndEndDoesNot() {
        Reply reply = APP.get("/shelves/1/show");
        assertThat(reply).hasToString("200 shown");
        assertThat(RAN).containsExactly("interceptor", "plugin", "begin", "auto", "shelf", "model", "show");
        assertThat(reply.header("X-Shelf")).isEqualTo("1");
        assertThat(reply.header("Set-Cookie")).startsWith("seen=1");
    }

    @Test
    void aBareChainedRunsOnlyTheHooks() {
        APP.get("/elsewhere");
        assertThat(RAN).containsExactly("interceptor", "plugin", "begin", "auto", "model");
    }

    @Test
    void anAsyncDispatchRunsNoGuardAgain() {
        assertThat(APP.get("/shelves/1/later")).hasToString("200 late");
        assertThat(RAN).containsOnlyOnce("begin", "auto", "shelf");
    }

    @ParameterizedTest
    @CsvSource({"2,404,true", "3,403,true", "4,302,true", "5,200,true", "6,409,true", "7,410,false"})
    void aGuardThatStopsIsAnsweredAsForAnAction(int shelf, int status, boolean ends) {
        assertThat(APP.get("/shelves/" + shelf + "/show").status()).isEqualTo(status);
        assertThat(RAN).doesNotContain("show");
        assertThat(RAN.contains("end")).isEqualTo(ends);
    }

    @Test
    void aCaptureThatDoesNotConvertIsABadRequestAndAFailedConditionIsNotFound() {
        assertThat(APP.get("/shelves/x/show").status()).isEqualTo(400);
        assertThat(APP.call("POST /shelves/1/read-only").send().status()).isEqualTo(404);
        assertThat(RAN).doesNotContain("shelf");
        assertThat(APP.get("/shelves/1/read-only").status()).isEqualTo(200);
    }

    @Test
    void aGuardsFlashFollowsTheMethodsRedirect() {
        String session = String.join("; ", APP.get("/shelves/8/away").headers().get("Set-Cookie"));
        assertThat(APP.call("GET /elsewhere").header("Cookie", session).send()).hasToString("200 moved own");
    }

    @Test
    void theContextDescribesTheMethod() {
        assertThat(APP.get("/shelves/1/about")).hasToString("200 about [1] true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "detach", "visit", "go", "error", "body"})
    void whatWouldBeLostThrows(String call) {
        assertThat(APP.get("/shelves/1/call/" + call).text()).contains("is a chained mapping", call);
    }

    @Controller
    @Chained("shelf")
    static class Shelves {
        @Begin
        void begin() {
            RAN.add("begin");
        }

        @Auto
        void auto() {
            RAN.add("auto");
        }

        @End
        void end() {
            RAN.add("end");
        }

        @Private
        void other() {}

        @ModelAttribute
        void model() {
            RAN.add("model");
        }

        @Link("shelves")
        boolean shelf(Context c, int id) {
            RAN.add("shelf");
            c.res()
                    .header("X-Shelf", String.valueOf(id))
                    .cookie(ResponseCookie.from("seen", "1").build());
            switch (id) {
                case 3 -> c.res().status(403);
                case 4 -> c.res().redirect(c.uriFor("/login"));
                case 5 -> c.res().body("cached");
                case 6 -> throw new ConcurrentModificationException();
                case 7 -> throw new ResponseStatusException(HttpStatus.GONE);
                case 8 -> c.flash().put("note", "moved");
                default -> {}
            }
            return id != 2;
        }

        @Chained("shelf")
        @CaptureArgs(0)
        @PathPart("")
        @GET
        void reading() {}

        @Chained("reading")
        @RequestMapping("/shelves/{id}/read-only")
        @ResponseBody
        void readOnly() {}

        @GetMapping("/shelves/{id}/show")
        @ResponseBody
        String show() {
            RAN.add("show");
            return "shown";
        }

        @GetMapping("/shelves/{id}/later")
        @ResponseBody
        Callable<String> later() {
            return () -> "late";
        }

        @GetMapping("/shelves/{id}/away")
        String away(RedirectAttributes redirect) {
            redirect.addFlashAttribute("own", "own");
            return "redirect:/elsewhere";
        }

        @Chained
        @GetMapping("/elsewhere")
        @ResponseBody
        String elsewhere(Model model) {
            return model.getAttribute("note") + " " + model.getAttribute("own");
        }

        @GetMapping("/shelves/{id}/about")
        @ResponseBody
        String about(Context c) {
            return c.action().name() + " " + c.req().captures() + " "
                    + (c.action().annotation(GetMapping.class) != null);
        }

        @GetMapping("/shelves/{id}/call/{call}")
        @ResponseBody
        void call(Context c, @PathVariable String call) {
            switch (call) {
                case "forward" -> c.forward("other");
                case "detach" -> c.detach();
                case "visit" -> c.visit("other");
                case "go" -> c.go("other");
                case "error" -> c.error("lost");
                default -> c.res().body("lost");
            }
        }

        @ExceptionHandler
        @ResponseBody
        String refused(IllegalStateException failure) {
            return failure.getMessage();
        }

        @ExceptionHandler
        @ResponseBody
        @ResponseStatus(HttpStatus.CONFLICT)
        void busy(ConcurrentModificationException failure) {}
    }

    static class Around implements WebMvcConfigurer, HandlerInterceptor, Plugin {
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this);
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            return RAN.add("interceptor");
        }

        @Override
        public void dispatch(Context c, Runnable actions) {
            RAN.add("plugin");
            actions.run();
        }
    }
}
