package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Auto;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Private;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What the client gets when a guard returns false. */
class RefusalTests {
    private static TestApp app;

    @BeforeAll
    static void start() {
        app = TestApp.start(Doors.class, Rooms.class, Halls.class, Lobby.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/doors/false, 404",
        "/doors/null, 404",
        "/doors/gone, 410",
        "/doors/ok, 200",
        "/doors/end, 401",
        "/rooms?is=false, 403",
        "/rooms?is=null, 403",
        "/rooms?is=empty, 403",
        "/rooms?is=body, 200",
        "/halls, 200",
        "/lobby/go?is=false, 403",
        "/lobby/visit?is=false, 200"
    })
    void aShortFormThatLeavesNoAnswerIsA404OrA403(String target, int status) {
        Reply reply = app.get(target);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.text()).doesNotContain("secret");
    }

    @RestController
    static class Doors {
        @Link("doors")
        Boolean door(Context c, String state) {
            c.res().header("X-State", state);
            if (state.equals("gone") || state.equals("ok")) {
                c.res().status(state.equals("ok") ? 200 : 410);
            }
            return state.equals("null") ? null : false;
        }

        @Chained("door")
        @GET("")
        String open() {
            return "secret";
        }

        @End
        void finish(Context c) {
            if (c.req().captures().contains("end")) {
                c.res().status(401);
            }
        }
    }

    @RestController
    static class Rooms {
        @Auto
        Object check(Context c, @RequestParam String is) {
            if (is.equals("body")) {
                c.res().body("Log in");
            }
            return is.equals("null") ? null : is.equals("empty") ? Optional.empty() : false;
        }

        @GET("")
        String enter() {
            return "secret";
        }
    }

    @RestController
    static class Halls {
        @Private
        boolean auto() {
            return false;
        }

        @GET("")
        String enter() {
            return "secret";
        }
    }

    @CatalystController
    static class Lobby {
        @GET("go")
        void go(Context c) {
            c.go("/rooms/enter");
        }

        @GET("visit")
        void visit(Context c) {
            c.visit("/rooms/enter");
        }
    }
}
