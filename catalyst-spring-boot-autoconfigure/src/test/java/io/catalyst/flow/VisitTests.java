package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Private;
import io.catalyst.support.TestApp;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** A visited route sees what a request for it would see, and its caller keeps what it had. */
class VisitTests {
    private static final TestApp APP = TestApp.start(Accounts.class);

    @AfterAll
    static void stop() {
        APP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /accounts/ann/show     | ann ann ann ann
        /accounts/ann/go/bob   | bob bob bob bob
        /accounts/ann/go/none  | none null none null
        /accounts/ann/visit    | bob bob bob bob, then ann ann ann ann
        /accounts/ann/unrouted | ann ann ann ann
        """)
    void variablesLinksAndModelMethodsAreThoseOfTheRunningRoute(String target, String expected) {
        assertThat(APP.get(target)).hasToString("200 " + expected);
    }

    record Account(String owner) {
        @Override
        public String toString() {
            return owner;
        }
    }

    @RestController
    static class Accounts {
        @ModelAttribute("found")
        String finder(@PathVariable String owner) {
            return owner;
        }

        @Link("accounts")
        @ModelAttribute
        Optional<Account> account(String owner) {
            return Optional.of(new Account(owner)).filter(any -> !owner.equals("none"));
        }

        @Chained("account")
        @GET("show")
        String show(@PathVariable String owner, Optional<Account> account, Model model) {
            return describe(owner, account, model);
        }

        @Chained("account")
        @GET("go")
        void go(Context c, String other) {
            c.go("show", List.of(other), List.of());
        }

        @Chained("account")
        @GET("visit")
        String visit(Context c) {
            c.visit("show", List.of("bob"), List.of());
            return c.res().body() + ", then " + c.forward("describe");
        }

        @Chained("account")
        @GET("unrouted")
        void unrouted(Context c) {
            c.go("describe");
        }

        @Private
        String describe(@PathVariable String owner, Optional<Account> account, Model model) {
            return owner + " " + account.orElse(null) + " " + model.getAttribute("found") + " "
                    + model.getAttribute("account");
        }
    }
}
