package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import io.catalyst.annotation.GET;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The limits that an application sets on Tomcat's parameters hold for actions, as they do for their twins. */
class TomcatLimitTests {
    private static final String SIZE = "server.tomcat.max-http-form-post-size";
    private static final String COUNT = "server.tomcat.max-parameter-count";

    @AutoClose
    static final TestApp APP = TestApp.start(
            Twins.class, Poll.class, "server.tomcat.maxHttpFormPostSize=200B", "server.tomcat.max_parameter_count=4");

    private static String pairs(int count) {
        return "&k=v".repeat(count).substring(1);
    }

    private static UnaryOperator<Call> formOf(int size) {
        return call -> call.body(Call.FORM, "k=" + "v".repeat(size - 2));
    }

    private static UnaryOperator<Call> fields(int count, int size) {
        return call -> call.multipart(
                Collections.nCopies(count, "name=k\r\n\r\n" + "v".repeat(size)).toArray(String[]::new));
    }

    private static void assertRefused(String line, UnaryOperator<Call> details, int status, String property) {
        Reply action = details.apply(APP.call(line)).send();
        assertThat(details.apply(APP.call(line.replace(" ", " /stock"))).send().status())
                .as("the twin of %s, for %s", line, property)
                .isEqualTo(status);
        assertThat(action.status()).isEqualTo(status);
        assertThat(action.text()).contains(property);
    }

    @Test
    void aPostedFormMayBeAsLargeAsTheLimit() {
        assertThat(Twins.both(APP, "POST /poll/vote", formOf(200))).hasToString("200 1");
        assertRefused("POST /poll/vote", formOf(201), 413, SIZE);
        assertRefused("POST /poll/whole", formOf(201), 413, SIZE);
        assertRefused(
                "POST /poll/vote",
                call -> call.chunked(Call.FORM, ("k=" + "v".repeat(199)).getBytes(UTF_8)),
                413,
                SIZE);
    }

    @Test
    void theQueryAndAPostedFormAreCountedTogether() {
        assertThat(Twins.both(APP, "POST /poll/vote?k=v", call -> call.body(Call.FORM, pairs(3))))
                .hasToString("200 4");
        assertRefused("POST /poll/vote?k=v", call -> call.body(Call.FORM, pairs(4)), 400, COUNT);
        assertRefused("GET /poll/vote?k=%76&" + pairs(4), call -> call, 400, COUNT);
        assertThat(APP.get("/poll/own?" + pairs(5)).toString())
                .startsWith("400")
                .contains(COUNT);
        assertThat(APP.get("/poll/vote?" + pairs(5)).status()).isEqualTo(400);
    }

    @Test
    void neitherAPutFormNorAnotherBodyIsLimited() {
        assertThat(Twins.both(APP, "PUT /poll/vote", call -> call.body(Call.FORM, pairs(90))))
                .hasToString("200 90");
        assertThat(Twins.both(APP, "POST /poll/whole", call -> call.body("text/plain", "v".repeat(300))))
                .hasToString("200 300");
    }

    @Test
    void multipartFieldsAreLimited() {
        assertThat(Twins.both(APP, "POST /poll/vote", fields(4, 9))).hasToString("200 4");
        assertRefused("POST /poll/vote", fields(1, 300), 413, SIZE);
        assertRefused("POST /poll/vote", fields(5, 1), 413, COUNT);
        assertRefused("POST /poll/vote?k=v", fields(4, 1), 400, COUNT);
    }

    @Test
    void aNegativeLimitIsNoneAndLeavesOurs() {
        try (TestApp app = TestApp.start(
                Twins.class, Poll.class, SIZE + "=-1", COUNT + "=-1", "catalyst.limits.buffered-body=9000B")) {
            assertThat(Twins.both(app, "POST /poll/vote", call -> call.body(Call.FORM, pairs(2000))))
                    .hasToString("200 2000");
            assertThat(formOf(9001).apply(app.call("POST /poll/vote")).send().text())
                    .contains("catalyst.limits.buffered-body");
        }
    }

    @Test
    void anotherServerIgnoresThem() {
        try (TestApp app = TestApp.start(Twins.class, Poll.class, TestApp.JETTY, SIZE + "=9B", COUNT + "=2")) {
            assertThat(app.call("POST /poll/vote").body(Call.FORM, pairs(9)).send())
                    .hasToString("200 9");
        }
    }

    @RestController
    static class Poll {
        @Twin
        int vote(@RequestParam List<String> k) {
            return k.size();
        }

        @Twin
        int whole(@RequestBody String body) {
            return body.length();
        }

        @GET("own")
        int own(Request req) {
            return req.params("k").size();
        }
    }
}
