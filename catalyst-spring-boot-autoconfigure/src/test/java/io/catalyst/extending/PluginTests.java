package io.catalyst.extending;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Action;
import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.Order;

class PluginTests {

    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    @AutoClose
    private static final TestApp APP = TestApp.start(Scripted.class, Second.class, First.class);

    private static final List<String> AT_START_UP = List.copyOf(EVENTS);

    @BeforeEach
    void reset() {
        EVENTS.clear();
    }

    @Test
    void eachHookRunsInOrder() {
        assertThat(AT_START_UP).containsExactly("1 setup [/run]", "2 setup [/run]");
        Reply reply = Scripted.run(APP, c -> c.res().body("body"));
        assertThat(EVENTS)
                .containsExactly(
                        "1 prepare",
                        "2 prepare",
                        "1 in",
                        "2 in",
                        "2 out",
                        "1 out",
                        "1 headers",
                        "2 headers",
                        "1 body",
                        "2 body");
        assertThat(reply).hasToString("200 body12");
        assertThat(reply.header("X-Plugin")).isEqualTo("2");
    }

    @Test
    void headersAreFinalizedOnceAtTheFirstWrite() {
        Reply reply = Scripted.run(APP, c -> c.res().write("a").write("b"));
        assertThat(EVENTS).containsSubsequence("2 in", "1 headers", "2 out").containsOnlyOnce("1 headers");
        assertThat(reply.header("X-Plugin")).isEqualTo("2");
    }

    @Test
    void aPluginMayAnswerForAnError() {
        assertThat(Scripted.run(APP, c -> c.error("mendable"))).hasToString("200 mended12");
        assertThat(EVENTS).contains("1 error").doesNotContain("2 error");
        assertThat(Scripted.run(APP, c -> c.error("fatal"))).hasToString("500 fatal");
    }

    @Test
    void aPluginMayDetachBeforeAnyAction() {
        assertThat(Scripted.run(APP, APP.call("GET /run?closed"), c -> c.res().body("ran")))
                .hasToString("503 closed12");
    }

    @Test
    void aPluginSeesAndMayChangeEachLink() {
        assertThat(Scripted.run(APP, c -> c.res().body(c.uriFor("/x") + " " + c.uriForAction("/run") + " ")))
                .hasToString("200 http://app.test/x12 http://app.test/run12 12");
        assertThat(EVENTS).containsOnlyOnce("1 link without an action");
    }

    abstract static class Recording implements Plugin {
        private final String id;

        Recording(String id) {
            this.id = id;
        }

        @Override
        public void setup(List<Action> actions) {
            EVENTS.add(id + " setup " + actions);
        }

        @Override
        public void prepare(Context c) {
            EVENTS.add(id + " prepare");
            if (c.req().param("closed") != null) {
                c.res().status(503).body("closed");
                c.detach();
            }
        }

        @Override
        public void dispatch(Context c, Runnable actions) {
            EVENTS.add(id + " in");
            actions.run();
            EVENTS.add(id + " out");
        }

        @Override
        public URI uriFor(Context c, Action action, URI uri) {
            if (action == null) {
                EVENTS.add(id + " link without an action");
            }
            return URI.create(uri + id);
        }

        @Override
        public void finalizeError(Context c) {
            EVENTS.add(id + " error");
            if (c.errors().get(0).getMessage().equals("mendable")) {
                c.clearErrors();
                c.res().body("mended");
            }
        }

        @Override
        public void finalizeHeaders(Context c) {
            EVENTS.add(id + " headers");
            c.res().header("X-Plugin", id);
        }

        @Override
        public void finalizeBody(Context c) {
            EVENTS.add(id + " body");
            if (c.res().body() instanceof String text) {
                c.res().body(text + id);
            }
        }
    }

    @Order(1)
    static class First extends Recording {
        First() {
            super("1");
        }
    }

    @Order(2)
    static class Second extends Recording {
        Second() {
            super("2");
        }
    }
}
