package io.catalyst.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Begin;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Private;
import io.catalyst.support.Mvc;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.context.annotation.Scope;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.annotation.RequestScope;

/** How a chain's transaction ends where a plain controller has no counterpart. */
class ChainFlowTests {

    private static final String CHAIN = "catalyst.transactions.scope=chain";

    @AutoClose
    private static final TestApp APP = Tickets.start(Guarded.class, Scoped.class, Prototype.class, CHAIN);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            passes    | 200 saved, link
            refuses   | 403 no, link
            overlong  | 409 DataIntegrityViolation, old
            throws    | 500, old
            checked   | 410, link
            forwards  | 410, old
            records   | 500, old
            error     | 500, old
            detaches  | 200 away, link
            goes      | 200 away, link
            """)
    void aLinkThatStopsTheFlowEndsTheTransaction(String how, String outcome) {
        for (String way : List.of("action", "mapping")) {
            assertThat(Tickets.post(APP, "/guarded/%d/" + how + "/" + way))
                    .as(way)
                    .isEqualTo(outcome);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"form-action", "form-mapping"})
    void aFormThatIsRefusedLeavesTheEntityAsItWas(String way) {
        assertThat(Tickets.post(APP, "/guarded/%d/passes/" + way + "?title=form&rank=1"))
                .isEqualTo("200 saved, form");
        assertThat(Tickets.post(APP, "/guarded/%d/passes/" + way + "?title=form&rank=x"))
                .isEqualTo("400, old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"passes", "refuses", "detaches"})
    void itOpensBeforeBeginAndIsOverBeforeEnd(String how) {
        Reply reply = APP.call("POST /guarded/" + Tickets.add(APP) + "/" + how + "/action")
                .send();
        assertThat(reply.header("In-Begin") + " " + reply.header("In-End")).isEqualTo("true false");
    }

    @Test
    void aForwardToTheEndpointsMethodDoesNotEndIt() {
        assertThat(Tickets.post(APP, "/guarded/%d/previews/action")).isEqualTo("500, old");
    }

    @Test
    void aVisitedChainHasItsOwn() {
        assertThat(Tickets.post(APP, "/visit/%d")).isEqualTo("200 saved, link");
    }

    @ParameterizedTest
    @ValueSource(strings = {"action", "mapping"})
    void aNewTransactionIsNotOpenedEarly(String way) {
        assertThat(Tickets.post(APP, "/guarded/%d/passes/new-" + way)).isEqualTo("200 nothing, old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scoped", "prototype"})
    void aControllerOfAnyScopeEndsItBeforeTheBody(String scope) {
        assertThat(Tickets.post(APP, "/" + scope + "/%d/rename?to=new")).isEqualTo("200 new, new");
        assertThat(Tickets.post(APP, "/" + scope + "/%d/rename?to=far-too-long-a-title"))
                .isEqualTo("409 DataIntegrityViolation, old");
    }

    @Test
    void detachAndGoFollowTheirProperty() {
        assertThat(Tickets.post(APP, "/guarded/%d/passes/leaves")).isEqualTo("200 away, link");
        try (TestApp perl = Tickets.start(Guarded.class, CHAIN, "catalyst.transactions.on-detach=rollback")) {
            for (String path : List.of("detaches/action", "detaches/mapping", "goes/action", "passes/leaves")) {
                assertThat(Tickets.post(perl, "/guarded/%d/" + path)).as(path).isEqualTo("200 away, old");
            }
        }
    }

    @Test
    void thePropertyNeedsNoTransactionLibrary() {
        Mvc.runner(Hello.class)
                .withClassLoader(new FilteredClassLoader("org.springframework.transaction"))
                .withPropertyValues(CHAIN)
                .run(app -> {
                    assertThat(app).doesNotHaveBean("catalystChainTransactions");
                    assertThat(Mvc.get(app, "/hello")).isEqualTo("200 hello");
                });
    }

    @RestController
    static class Hello {
        @GET("/hello")
        String hello() {
            return "hello";
        }
    }

    @RestController
    static class Guarded extends Tickets {
        @Begin
        void begin(Context c) {
            c.res().header("In-Begin", "" + TransactionSynchronizationManager.isActualTransactionActive());
        }

        @End
        void end(Context c) {
            c.res().header("In-End", "" + TransactionSynchronizationManager.isActualTransactionActive());
        }

        @Link("guarded")
        Ticket ticket(long id) {
            return find(id);
        }

        @Chained("ticket")
        @Link("")
        ResponseEntity<String> guard(Context c, Ticket ticket, String how) throws Refused {
            ticket.title = how.equals("overlong") ? "far too long a title" : "link";
            switch (how) {
                case "refuses", "overlong" -> {
                    return ResponseEntity.status(403).body("no");
                }
                case "throws" -> throw new IllegalStateException();
                case "checked" -> throw new Refused();
                case "error" -> throw new AssertionError();
                case "forwards" -> c.forward("refuse", List.of());
                case "records" -> c.error("wrong");
                case "detaches" -> c.detach("away", List.of());
                case "goes" -> c.go("away", List.of(), List.of());
                case "previews" -> c.error("after " + c.forward("action", List.of()));
                default -> {}
            }
            return null;
        }

        @Private
        void refuse() throws Refused {
            throw new Refused();
        }

        @GET("/away")
        String away() {
            return "away";
        }

        @POST("/visit")
        void visit(Context c, long id) {
            c.visit("action", List.of(id, "passes"), List.of());
        }

        @Chained("guard")
        @POST("action")
        @Transactional
        String action() {
            return "saved";
        }

        @Chained("guard")
        @PostMapping("/guarded/{id}/{how}/mapping")
        @Transactional
        String mapping() {
            return "saved";
        }

        @Chained("guard")
        @POST("leaves")
        @Transactional
        void leaves(Context c) {
            c.detach("away");
        }

        @Chained("guard")
        @POST("form-action")
        @Transactional
        String formAction(@From("ticket") @ModelAttribute Ticket ticket) {
            return "saved";
        }

        @Chained("guard")
        @PostMapping("/guarded/{id}/{how}/form-mapping")
        @Transactional
        String formMapping(@ModelAttribute Ticket ticket) {
            return "saved";
        }

        @Chained("guard")
        @POST("new-action")
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        String newAction(Ticket ticket) {
            return ticket.loadedIn;
        }

        @Chained("guard")
        @PostMapping("/guarded/{id}/{how}/new-mapping")
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        String newMapping(Ticket ticket) {
            return ticket.loadedIn;
        }
    }

    @RestController
    @RequestScope
    static class Scoped extends Tickets {
        @Link("scoped")
        Ticket ticket(long id) {
            return find(id);
        }

        @Chained("ticket")
        @PostMapping("/scoped/{id}/rename")
        @Transactional
        String rename(Ticket ticket, @RequestParam String to) {
            return ticket.title = to;
        }
    }

    @RestController
    @Scope("prototype")
    @Transactional
    static class Prototype extends Tickets {
        @Link("prototype")
        Ticket ticket(long id) {
            return find(id);
        }

        @Chained("ticket")
        @PostMapping("/prototype/{id}/rename")
        String rename(Ticket ticket, @RequestParam String to) {
            return ticket.title = to;
        }
    }
}
