package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.annotation.Private;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** What begin, auto and links return: a response answers as it would from an endpoint. */
class GuardTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Twins.class,
            Stock.class,
            ByBegin.class,
            ByAuto.class,
            ByLink.class,
            Declared.class,
            Flag.class,
            Wrapped.class,
            ResultTwinTests.Config.class);

    static Object refusal(String kind) {
        return switch (kind) {
            case "entity" -> ResponseEntity.status(403).body("no");
            case "problem" -> ProblemDetail.forStatus(409);
            case "error" -> new ResponseStatusException(HttpStatus.FORBIDDEN);
            case "view" -> new ModelAndView("redirect:/login");
            case "headers" -> new HttpHeaders(MultiValueMap.fromSingleValue(Map.of("X-Test", "1")));
            case "own" -> new ResultTwinTests.Csv("a,b");
            case "later" -> CompletableFuture.completedFuture(false);
            default -> "state";
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"entity", "problem", "error", "view", "headers", "own"})
    void aResponseAnswersAndSkipsToEnd(String kind) {
        Reply stock = Twins.both(APP, "GET /plain/refuse?kind=" + kind);
        for (String guard : List.of("bybegin", "byauto", "bylink")) {
            for (boolean wrapped : List.of(false, true)) {
                Reply reply = APP.get("/" + guard + "/secret?kind=" + kind + "&wrapped=" + wrapped);
                assertThat(reply.toString().replace("/" + guard + "/secret", "/plain/refuse"))
                        .isEqualTo(stock.toString());
                assertThat(reply.header("X-End")).isEqualTo("ran");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bybegin", "byauto", "bylink"})
    void aFutureIsAnErrorAndAnyOtherValueGoesOn(String guard) {
        assertThat(APP.get("/" + guard + "/secret?kind=later&wrapped=false").status())
                .isEqualTo(500);
        assertThat(APP.get("/" + guard + "/secret?kind=other&wrapped=false")).hasToString("200 SECRET");
    }

    @Test
    void noResponseFromAGuardThatDeclaresOneGoesOn() {
        assertThat(APP.get("/empty/none/later/secret")).hasToString("200 SECRET");
    }

    @CatalystController(namespace = "plain")
    static class Stock {
        @Twin
        Object refuse(@RequestParam String kind) {
            return refusal(kind);
        }
    }

    abstract static class Guarded {
        static Object guard(Request req) {
            Object refusal = refusal(req.param("kind"));
            return req.param("wrapped").equals("true") ? Optional.of(refusal) : refusal;
        }

        @Local
        @ResponseBody
        String secret() {
            return "SECRET";
        }

        @Private
        void end(Response res) {
            res.header("X-End", "ran");
        }
    }

    @CatalystController
    static class ByBegin extends Guarded {
        @Private
        Object begin(Request req) {
            return guard(req);
        }
    }

    @CatalystController
    static class ByAuto extends Guarded {
        @Private
        Object auto(Request req) {
            return guard(req);
        }
    }

    @CatalystController
    static class ByLink extends Guarded {
        @Chained
        @PathPrefix
        @CaptureArgs
        Object link(Request req) {
            return guard(req);
        }

        @Override
        @Chained("link")
        @ResponseBody
        String secret() {
            return "SECRET";
        }
    }

    @RestController
    static class Declared {
        @Private
        Optional<ResponseEntity<String>> auto() {
            return Optional.empty();
        }

        @Chained
        @CaptureArgs
        Optional<ProblemDetail> empty() {
            return Optional.empty();
        }

        @Chained("empty")
        @CaptureArgs
        ResponseEntity<String> none() {
            return null;
        }

        @Chained("none")
        @CaptureArgs
        CompletableFuture<String> later() {
            return CompletableFuture.completedFuture("SECRET");
        }

        @Chained("later")
        String secret(CompletableFuture<String> text) {
            return text.join();
        }
    }

    @Test
    void falseAndFragmentsStopTheRequestHoweverTheyAreDeclared() {
        assertThat(APP.get("/flag/secret")).hasToString("200");
        assertThat(APP.get("/wrapped/secret")).hasToString("200");
        assertThat(APP.get("/fragments/hidden")).hasToString("200 page 1");
    }

    abstract static class Generic<T> {
        abstract T verdict();

        @Chained
        @PathPrefix
        @CaptureArgs
        T base() {
            return verdict();
        }

        @Chained("base")
        @ResponseBody
        String secret() {
            return "SECRET";
        }
    }

    @CatalystController
    static class Flag extends Generic<Boolean> {
        @Override
        Boolean verdict() {
            return false;
        }

        @Chained
        @CaptureArgs
        List<ModelAndView> fragments() {
            return List.of(new ModelAndView(ResultTwinTests.PAGE, "a", 1));
        }

        @Chained("fragments")
        @ResponseBody
        String hidden() {
            return "SECRET";
        }
    }

    @RestController
    static class Wrapped {
        @Private
        Optional<Boolean> auto() {
            return Optional.of(false);
        }

        @Local
        String secret() {
            return "SECRET";
        }
    }
}
