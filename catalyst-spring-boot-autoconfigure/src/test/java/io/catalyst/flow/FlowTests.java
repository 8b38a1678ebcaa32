package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.support.Mvc;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.server.ResponseStatusException;

/** Each test scripts what some actions do, and reads off which actions ran. */
class FlowTests {

    private static final List<String> TRACE = new ArrayList<>();
    private static final Map<String, Function<Context, Object>> SCRIPT = new HashMap<>();

    @AutoClose
    private static final TestApp APP = TestApp.start(
            RootController.class, ShopController.class, OtherController.class, "catalyst.limits.forward-depth=20");

    @BeforeEach
    void reset() {
        TRACE.clear();
        SCRIPT.clear();
    }

    private static void in(String action, Consumer<Context> step) {
        SCRIPT.put(action, c -> {
            step.accept(c);
            return null;
        });
    }

    private static Object ran(Context c, String action) {
        TRACE.add(action + (c.req().args().isEmpty() ? "" : c.req().args()));
        return SCRIPT.getOrDefault(action, unused -> null).apply(c);
    }

    private static String run(String path) throws Exception {
        String answer = Mvc.get((WebApplicationContext) APP.context(), path);
        return String.join(" ", TRACE) + " -> " + answer;
    }

    private static void fail(Context c) {
        throw new IllegalStateException("broken");
    }

    @Test
    void theNearestBeginEveryAutoTheActionAndTheNearestEndRun() throws Exception {
        assertThat(run("/shop/list")).isEqualTo("shop.begin auto shop.auto list end -> 200");
    }

    @Test
    void eachLinkSeesItsOwnCapturesAsArgs() throws Exception {
        assertThat(run("/item/7/show/x")).isEqualTo("shop.begin[x] auto[x] shop.auto[x] item[7] show[x] end[x] -> 200");
    }

    @Test
    void falseFromAnAutoSkipsToEnd() throws Exception {
        SCRIPT.put("auto", c -> false);
        assertThat(run("/shop/list")).isEqualTo("shop.begin auto end -> 200");
    }

    @Test
    void anEmptyOptionalFromAnAutoRefusesToo() {
        Mvc.runner(OptionalController.class)
                .run(app -> assertThat(Mvc.get(app, "/optional")).isEqualTo("200"));
    }

    @RestController
    static class OptionalController {
        @Private
        Optional<String> auto() {
            return Optional.empty();
        }

        @Private
        String index() {
            return "inside";
        }
    }

    @Test
    void falseFromABooleanLinkSkipsToEnd() throws Exception {
        SCRIPT.put("item", c -> false);
        assertThat(run("/item/7/show")).endsWith("item[7] end -> 200");
    }

    @ParameterizedTest
    @CsvSource({
        "shop.begin,shop.begin end",
        "auto,shop.begin auto shop.auto end",
        "item,shop.begin auto shop.auto item[7] end"
    })
    void errorsAreCheckedAfterBeginAfterAllAutosAndAfterEachLink(String where, String trace) throws Exception {
        in(where, c -> c.error("recorded"));
        assertThat(run("/item/7/show")).isEqualTo(trace + " -> 500 recorded");
    }

    @Test
    void anExceptionInAnAutoStopsTheOthers() throws Exception {
        SCRIPT.put("helper", c -> "a true value");
        in("auto", c -> {
            c.forward("/shop/helper");
            fail(c);
        });
        assertThat(run("/shop/list")).isEqualTo("shop.begin auto helper end -> 500 broken");
    }

    @Test
    void endMayClearTheErrors() throws Exception {
        in("list", FlowTests::fail);
        in("end", c -> {
            c.res().body("sorry: " + c.errors().get(0).getMessage());
            c.clearErrors();
        });
        assertThat(run("/shop/list")).endsWith("200 sorry: broken");
    }

    @Test
    void anHttpExceptionGoesPastEnd() throws Exception {
        in("list", c -> {
            throw new ResponseStatusException(HttpStatus.GONE);
        });
        assertThat(run("/shop/list")).endsWith("list -> 410");
    }

    @Test
    void soDoesAnAnnotatedOneFromInsideAVisit() throws Exception {
        in("list", c -> c.visit("/other/page"));
        in("page", c -> {
            throw new Refusal();
        });
        assertThat(run("/shop/list")).endsWith("page -> 417");
    }

    @Test
    void forwardReturnsTheStateAndRestoresTheArgs() throws Exception {
        SCRIPT.put("helper", c -> "value");
        in(
                "list",
                c -> TRACE.add(c.forward("helper", List.of(1, "b")) + "," + c.state() + ","
                        + c.req().args()));
        assertThat(run("/shop/list/a")).contains("list[a] helper[1, b] value,value,[a]");
    }

    @ParameterizedTest
    @CsvSource({
        "helper,helper[a]",
        "/shop/helper/x/y.z,'helper[a, x, y.z]'",
        "../other/page,page[a]",
        "helper/x,'helper[a, x]'"
    })
    void targetsAreRelativeOrAbsoluteAndMayCarryArgs(String target, String ran) throws Exception {
        in("list", c -> c.forward(target));
        assertThat(run("/shop/list/a")).contains("list[a] " + ran + " end");
    }

    @Test
    void aRelativeTargetIsResolvedAgainstTheRunningAction() throws Exception {
        in("list", c -> c.forward(c.actionFor("/other/page")));
        in("page", c -> c.forward("helper"));
        assertThat(run("/shop/list")).contains("list page other.helper end");
    }

    @Test
    void forwardRunsWithErrorsPendingAndReturnsNull() throws Exception {
        SCRIPT.put("helper", c -> "value");
        in("list", c -> {
            c.error("first");
            TRACE.add("got " + c.forward("helper"));
        });
        assertThat(run("/shop/list")).endsWith("helper got null end -> 500 first");
    }

    @Test
    void anExceptionUnderForwardUnwindsTheCallerAndIsRecordedOnceAsItWas() throws Exception {
        in("list", c -> TRACE.add("back " + c.forward("checked")));
        in("end", c -> TRACE.add(c.errors().toString()));
        assertThat(run("/shop/list")).endsWith("list end [java.io.IOException: disk] -> 500 disk");
    }

    @Test
    void anUnknownTargetIsAnErrorThatListsNearNames() throws Exception {
        in("list", c -> TRACE.add("back " + c.forward("helpr")));
        assertThat(run("/shop/list"))
                .contains("list end -> 500 There is no action \"/shop/helpr\". Near names: /shop/helper");
    }

    @Test
    void aMistypedTargetDoesNotReachTheActionThatIsNamedAsItsNamespace() throws Exception {
        in("page", c -> c.forward("typo"));
        assertThat(run("/other/page")).contains("page other.end -> 500 There is no action \"/other/typo\"");
    }

    @Test
    void detachIsNotSwallowedByCatchException() throws Exception {
        in("shop.auto", c -> {
            try {
                c.detach("helper", List.of("x"));
            } catch (Exception swallowed) {
                TRACE.add("caught");
            }
            TRACE.add("after");
        });
        assertThat(run("/shop/list")).endsWith("shop.auto helper[x] end -> 200");
    }

    @Test
    void visitRunsTheWholeFlowAndRestoresTheCaller() throws Exception {
        in("page", c -> {
            c.visit("/shop/show", List.of(9), List.of());
            TRACE.add(c.action() + "" + c.req().captures() + c.req().args());
        });
        in("show", c -> TRACE.add(c.action() + "@" + c.namespace() + c.req().captures()));
        assertThat(run("/other/page/a"))
                .contains(
                        "page[a] shop.begin auto shop.auto item[9] show /shop/show@shop[9] end /other/page[][a] other.end[a]");
    }

    @Test
    void theCallerOfAVisitGoesOnAfterAnException() throws Exception {
        in("list", c -> {
            c.visit("/other/page");
            TRACE.add("back");
        });
        in("page", FlowTests::fail);
        assertThat(run("/shop/list")).endsWith("page other.end back end -> 500 broken");
    }

    @Test
    void aVisitWithErrorsPendingRunsOnlyBeginAndEnd() throws Exception {
        in("list", c -> {
            c.error("pending");
            c.visit("/other/page");
        });
        assertThat(run("/shop/list")).contains("list begin other.end end");
    }

    @Test
    void aCompletedGoSkipsTheOriginalEnd() throws Exception {
        in("list", c -> c.go("/other/page", List.of("x")));
        assertThat(run("/shop/list")).endsWith("list begin[x] auto[x] page[x] other.end[x] -> 200");
    }

    @Test
    void aDetachInsideGoRunsTheOriginalEnd() throws Exception {
        in("list", c -> c.go("/other/page"));
        in("page", Context::detach);
        assertThat(run("/shop/list")).endsWith("page end -> 200");
    }

    @Test
    void aForwardLoopIsAnErrorThatShowsIt() throws Exception {
        in("list", c -> c.forward("helper"));
        in("helper", c -> c.forward("list"));
        assertThat(run("/shop/list"))
                .endsWith(
                        "end -> 500 Actions are nested deeper than catalyst.limits.forward-depth (20): /shop/list -> /shop/helper -> /shop/list");
    }

    @Test
    void aLoopOfVisitsIsNotTriedAgainAtEachLevel() throws Exception {
        in("page", c -> {
            c.visit("page");
            c.visit("page");
        });
        assertThat(run("/other/page")).contains("forward-depth");
        assertThat(TRACE).filteredOn("page"::equals).hasSize(20);
    }

    @Test
    void aLimitAboveWhatTheStackHoldsStillGivesAClearError() {
        in("page", c -> c.forward("page"));
        Mvc.runner(RootController.class, OtherController.class)
                .withPropertyValues("catalyst.limits.forward-depth=10000000")
                .run(app ->
                        assertThat(Mvc.get(app, "/other/page")).startsWith("500 The stack overflowed in /other/page"));
    }

    @ResponseStatus(code = HttpStatus.EXPECTATION_FAILED)
    static class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @CatalystController
    @ControllerAdvice
    static class RootController {
        @Private
        void begin(Context c) {
            ran(c, "begin");
        }

        @Private
        void other(Context c) {
            ran(c, "other");
        }

        @Private
        boolean auto(Context c) {
            return !Boolean.FALSE.equals(ran(c, "auto"));
        }

        @Private
        void end(Context c) {
            ran(c, "end");
        }

        @ExceptionHandler({IllegalStateException.class, IllegalArgumentException.class, IOException.class})
        ResponseEntity<String> failed(Exception failure) {
            return ResponseEntity.internalServerError().body(failure.getMessage());
        }
    }

    @Controller
    static class ShopController {
        @Private
        void begin(Context c) {
            ran(c, "shop.begin");
        }

        @Private
        void auto(Context c) {
            ran(c, "shop.auto");
        }

        @Local
        void list(Context c) {
            ran(c, "list");
        }

        @Chained
        @CaptureArgs(1)
        boolean item(Context c) {
            return !Boolean.FALSE.equals(ran(c, "item"));
        }

        @Chained("item")
        void show(Context c) {
            ran(c, "show");
        }

        @Private
        Object helper(Context c) {
            return ran(c, "helper");
        }

        @Private
        void checked() throws IOException {
            throw new IOException("disk");
        }
    }

    @CatalystController
    static class OtherController {
        @Local
        void page(Context c) {
            ran(c, "page");
        }

        @Private
        void helper(Context c) {
            ran(c, "other.helper");
        }

        @Private
        void end(Context c) {
            ran(c, "other.end");
        }
    }
}
