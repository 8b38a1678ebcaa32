package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlashFlashTests {

    @ParameterizedTest
    @ValueSource(strings = {"test.jetty=false", TestApp.JETTY})
    void theFlashSurvivesTheRedirectOfATrailingSlash(String server) {
        try (TestApp app = TestApp.start(Notes.class, server, "server.servlet.context-path=/app")) {
            for (String start : List.of("/app/save", "/app/keep")) {
                String cookie = app.get(start).cookie();
                Function<String, Reply> get = target ->
                        app.call("GET " + target).header("Cookie", cookie).send();
                Reply moved = get.apply("/app/show/caf%C3%A9/?n=1");

                assertThat(moved.status()).isEqualTo(308);
                assertThat(get.apply("/app/show/other")).hasToString("200 null");
                assertThat(get.apply(moved.header("Location"))).hasToString("200 saved");
                assertThat(get.apply(moved.header("Location"))).hasToString("200 null");
            }
            assertThat(app.get("/app/show/other/").header("Set-Cookie")).isNull();
        }
    }

    @CatalystController(namespace = "")
    static class Notes {
        @GET("save")
        void save(Context c) {
            c.flash().put("note", "saved");
            c.res().redirect("/app/show/caf%C3%A9/?n=1");
        }

        @GET("keep")
        void keep(Context c) {
            c.flash().put("note", "saved");
            c.res().body("kept");
        }

        @GET("show")
        void show(Context c, String name) {
            c.res().body(String.valueOf(c.flash().get("note")));
        }
    }
}
