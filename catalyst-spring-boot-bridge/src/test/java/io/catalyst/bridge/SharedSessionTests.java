package io.catalyst.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

/** Java below a context path, and Perl with the matching {@code cookie_path}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SharedSessionTests {

    private Perl perl;
    private ConfigurableApplicationContext application;
    private Visitor visitor;

    boolean onJetty() {
        return false;
    }

    @BeforeAll
    void start() throws Exception {
        perl = Perl.get();
        application = Site.start(perl.url(), "server.servlet.context-path=/shop", "jetty=" + onJetty());
    }

    @AfterAll
    void stop() {
        Optional.ofNullable(application).ifPresent(ConfigurableApplicationContext::close);
    }

    @BeforeEach
    void arrive() {
        visitor = new Visitor(perl.url() + "/shop", application);
        visitor.jar.put("other", "other=\"a b\"");
    }

    @AfterEach
    void recover() throws IOException {
        perl.recover();
    }

    @ParameterizedTest
    @CsvSource({"ada,ada true", "bob,bob false", "eve,null false"})
    void perlsUserIsJavas(String name, String seen) throws Exception {
        visitor.get("/perl/login/" + name);
        assertThat(visitor.get("/java/user")).isEqualTo(seen);
    }

    @ParameterizedTest
    @CsvSource({
        "redirect,303",
        "error,409",
        "flush,200",
        "text,200",
        "bytes,200",
        "length,200",
        "forward,200",
        "throw,500",
        "async,200",
        "nothing,204"
    })
    void aFirstWriteAndItsCookieComeBeforeAnyAnswer(String then, int status) throws Exception {
        long before = perl.calls();
        assertThat(visitor.send("/store/" + then).statusCode()).isEqualTo(status);
        assertThat(perl.calls() - before).isEqualTo(2);
        assertThat(visitor.jar).containsOnlyKeys("other", "shop_session");
        assertThat(visitor.get("/perl/state")).isEqualTo("{\"n\":1}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/store/redirect",
                "/store/error",
                "/store/flush",
                "/store/text",
                "/store/bytes",
                "/store/length",
                "/store/forward",
                "/store/async",
                "/store/nothing",
                "/callable",
                "/java/put/n"
            })
    void aFailedWriteIsA503WhateverTheAnswerWouldHaveBeen(String path) throws Exception {
        visitor.get("/perl/login/ada");
        perl.failAfter(1);
        assertUnavailable(visitor.send(path));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/java/user", "/java/template", "/view"})
    void aFailedReadIsA503AndIsNotRepeated(String path) throws Exception {
        long before = perl.calls();
        perl.failAfter(0);
        assertUnavailable(visitor.send(path));
        assertThat(perl.calls() - before).isEqualTo(1);
    }

    @Test
    void aSessionThatHasEndedMeanwhileIsNotBroughtBack() throws Exception {
        visitor.get("/perl/login/ada");
        assertUnavailable(visitor.send("/outlived?destroy=" + perl.url() + "/shop/perl/destroy"));
        assertThat(visitor.get("/perl/state")).isEqualTo("{}");
    }

    private static void assertUnavailable(HttpResponse<String> response) {
        assertThat(response.statusCode()).isEqualTo(503);
        assertThat(response.headers().map()).doesNotContainKeys("set-cookie", "location");
        assertThat(response.body()).contains("Service Unavailable").doesNotContain("Debug screen", "all is well");
    }

    @Test
    void changesOnAnotherThreadAndAfterTheCommitAreWritten() throws Exception {
        assertThat(visitor.get("/callable")).isEqualTo("stored");
        visitor.get("/late");
        assertThat(visitor.get("/perl/state")).isEqualTo("{\"late\":1,\"n\":1}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/idle", "/java/idle", "/java/away", "/unknown"})
    void whatUsesNothingCallsNobody(String path) throws Exception {
        visitor.get("/perl/login/ada");
        long before = perl.calls();
        assertThat(visitor.send(path).statusCode()).isLessThan(500);
        assertThat(perl.calls()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"/view,page Saved", "/java/template,page Saved", "/java/flash,{message=Saved}"})
    void aFlashWaitsForAPageAndIsShownOnce(String page, String shown) throws Exception {
        visitor.get("/perl/login/ada");
        visitor.get("/perl/save");
        visitor.get("/java/put/n");
        visitor.get("/java/away");
        visitor.get("/store/error", "Accept", "text/html");
        assertThat(visitor.get("/model")).isEqualTo("model Saved");
        assertThat(visitor.get(page)).isEqualTo(shown);
        assertThat(visitor.get("/perl/page")).isEqualTo("{}");
    }

    @Test
    void aLinksFlashSurvivesItsMappingsBody() throws Exception {
        long before = perl.calls();
        assertThat(visitor.get("/noted/body")).isEqualTo("body");
        assertThat(perl.calls() - before).as("one write, before the body").isEqualTo(2);
        assertThat(visitor.get("/perl/page")).isEqualTo("{\"message\":\"Noted\"}");
    }

    @Test
    void anObjectIsPlainDataAndIsReplacedOnlyUnderAKeyOfBless() throws Exception {
        visitor.get("/perl/odd");
        assertThat(visitor.get("/java/get/wizard")).isEqualTo("{bytes=Ã©, far=Inf, self=null, step=2}");
        assertThat(visitor.get("/java/put/wizard")).isEqualTo("500");
        assertThat(visitor.get("/java/grow")).isEqualTo("stored");
        assertThat(visitor.get("/java/get/cart")).isEqualTo("{items=[tea, milk]}");
        assertThat(visitor.get("/perl/classes")).isEqualTo("[\"Shop::Cart\",\"Shop::Wizard\"]");
    }

    @Test
    void oneRequestCanEndASessionAndBeginAnother() throws Exception {
        visitor.get("/perl/login/ada");
        String id = visitor.get("/java/renew");
        assertThat(visitor.jar).containsEntry("shop_session", "shop_session=" + id);
        assertThat(visitor.get("/perl/user") + visitor.get("/perl/state")).isEqualTo("\"nobody\"{\"m\":2,\"n\":1}");
    }

    @Test
    void aMalformedIdIsNoSession() throws Exception {
        visitor.jar.put("shop_session", "shop_session=not-hex");
        assertThat(visitor.get("/java/user")).isEqualTo("null false");
        visitor.get("/store/nothing");
        assertThat(visitor.get("/perl/state")).isEqualTo("{\"n\":1}");
    }

    @Test
    void aClientsOwnBridgeHeaderChangesNothing() throws Exception {
        String[] header = {"X-Catalyst-Bridge", "0".repeat(64) + "." + "0".repeat(64)};
        visitor.get("/perl/login/ada");
        assertThat(visitor.get("POST /perl/user", header)).isEqualTo("\"ada\"");
        assertThat(visitor.get("/java/user", header)).isEqualTo("ada true");
    }
}
