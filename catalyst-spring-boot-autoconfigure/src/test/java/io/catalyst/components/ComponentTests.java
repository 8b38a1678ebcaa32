package io.catalyst.components;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.AcceptsContext;
import io.catalyst.ComponentConfig;
import io.catalyst.Context;
import io.catalyst.InstancePerContext;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Private;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import io.catalyst.view.JsonView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.ThrowingFunction;

class ComponentTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(
            Scripted.class,
            Beans.class,
            ShelfController.class,
            "catalyst.components.something.foo=configured",
            "catalyst.components.something.search.order.by=title",
            "catalyst.components.something.pools.main.size=9",
            "catalyst.components.[Model::Mailer].server.port=2525",
            "catalyst.components.[Model::Mailer].copies[0]=archive",
            "catalyst.strict=true");

    private static String ask(ThrowingFunction<Context, Object> question) {
        return Scripted.run(
                        APP, APP.call("GET /run/7"), c -> c.res().body(String.valueOf(question.applyWithException(c))))
                .toString();
    }

    record Ticket(String path) implements AcceptsContext<Ticket> {
        @Override
        public Ticket acceptContext(Context c, Object... args) {
            return new Ticket(c.req().path());
        }
    }

    @Test
    void aFactoryMayMakeItsOwnType() {
        assertThat(ask(c -> c.<Ticket>model("Ticket").path())).isEqualTo("200 run/7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Something",
                "something",
                "SOMETHING",
                "Alias",
                "somethingModel",
                "Model::Something",
                "MyApp::Model::Something"
            })
    void aModelIsFoundByName(String name) {
        assertThat(ask(c ->
                        c.model(name) == APP.bean(Something.class) && c.component(name) == c.model(Something.class)))
                .isEqualTo("200 true");
    }

    @Test
    void controllersAndViewsAreFoundByNameOrType() {
        assertThat(ask(c -> List.of(
                        c.controller("Shelf") == c.controller(ShelfController.class),
                        c.controller("admin/shelves") == c.component("Controller::Shelf"),
                        c.view("json") == c.view(JsonView.class),
                        c.view() == c.component("View::JSON"))))
                .isEqualTo("200 [true, true, true, true]");
    }

    @Test
    void aWrongNameListsTheNearOnes() {
        assertThat(ask(c -> c.model("Somethin")))
                .startsWith("500 There is no model \"Somethin\". Near names: Something");
        assertThat(ask(c -> c.model("JSON"))).startsWith("500 There is no model \"JSON\"");
        assertThat(ask(c -> c.forward("View::Jsno")))
                .startsWith("500 There is no component \"View::Jsno\". Near names: View::Json");
        assertThat(ask(c -> c.forward("Model::Something", "forwardToYou"))).contains("Near names: forwardToMe");
        assertThat(ask(c -> c.actionFor(ShelfController.class, "nothing")))
                .isEqualTo("500 ShelfController has no action \"nothing\".");
    }

    @Test
    void forwardingToAComponentCallsProcessOrTheNamedMethod() {
        assertThat(ask(c -> c.forward("Model::Something") + " " + c.forward("Something", List.of(1)) + " "
                        + c.forward("Model::Something", "forwardToMe") + " " + c.forward("Shelf", "count")))
                .isEqualTo("200 process 8 process 2 configured 3");
    }

    @Test
    void aPerUseModelIsBuiltForEachLookUpWithItsArguments() {
        assertThat(ask(c -> c.<Cart>model("Cart", "a", 1) + " " + c.model(Cart.class) + " "
                        + (c.model("Cart") == c.model("Cart"))))
                .isEqualTo("200 Cart[owner=run/7, items=[a, 1]] Cart[owner=run/7, items=[]] false");
    }

    @Test
    void aPerRequestModelIsBuiltOnceForEachRequest() {
        for (int request = 0; request < 2; request++) {
            assertThat(ask(c -> c.model(LongAdder.class) == c.model("Tally")
                            ? c.<LongAdder>model("Tally").sumThenReset()
                            : -1))
                    .isEqualTo("200 1");
        }
    }

    @Test
    void configurationIsMergedRecursivelyOverABeansDefaults() {
        Something something = APP.bean(Something.class);
        assertThat(something.getSearch())
                .isEqualTo(Map.of("active", true, "order", Map.of("by", "title", "descending", false)));
        assertThat(something.getPools().get("main"))
                .extracting(Pool::getSize, Pool::getLabel)
                .containsExactly(9, "first");
    }

    @Test
    void aFactoryBindsItsMergedConfigurationToARecord() {
        assertThat(ask(c -> c.model("Mailer")))
                .isEqualTo("200 Mailer[server=Server[host=localhost, port=2525], copies=[archive]]");
        assertThat(APP.bean(ComponentConfig.class).bind("unconfigured", Server.class, Map.of("port", 1)))
                .isEqualTo(new Server(null, 1));
    }

    @Test
    void theSessionIsCreatedOnlyByStoring() {
        assertThat(Scripted.run(APP, c -> c.res().body(c.session().get("a") + " " + c.session() + " " + c.user())))
                .hasToString("200 null {} null")
                .satisfies(reply -> assertThat(reply.header("Set-Cookie")).isNull());
        String cookie = Scripted.run(APP, c -> c.session().putAll(Map.of("a", 1, "b", 2)))
                .cookie();
        assertThat(Scripted.run(
                        APP,
                        APP.call("GET /run").header("Cookie", cookie),
                        c -> c.res().body(c.session().remove("a") + " " + c.session())))
                .hasToString("200 1 {b=2}");
    }

    @Test
    void aFlashReachesTheRedirectsTargetOnce() {
        String cookie = Scripted.run(APP, c -> {
                    c.flash().put("notice", "saved");
                    c.res().redirect(c.uriFor("/run", List.of("é x"), Map.of("q", "a b")));
                })
                .cookie();
        assertThat(Stream.of("/run/other", "/run/%C3%A9%20x?q=a%20b", "/run/%C3%A9%20x?q=a%20b")
                        .map(path -> Scripted.run(
                                        APP,
                                        APP.call("GET " + path).header("Cookie", cookie),
                                        c -> c.res().body(c.flash().toString()))
                                .text()))
                .containsExactly("{}", "{notice=saved}", "{}");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void logAndConfigAreSprings(CapturedOutput output) {
        Scripted.run(APP, c -> c.log().warn("strict is " + c.config().getProperty("catalyst.strict")));
        assertThat(output.getAll()).containsPattern("support.Scripted +: strict is true");
    }

    record Cart(String owner, List<Object> items) {}

    record Server(String host, int port) {}

    record Mailer(Server server, List<String> copies) {}

    static class Pool {
        private int size = 1;
        private String label = "";

        public int getSize() {
            return size;
        }

        public void setSize(int size) {
            this.size = size;
        }

        public String getLabel() {
            return label;
        }
    }

    static class Something {
        private final Map<String, Object> search =
                new HashMap<>(Map.of("active", true, "order", Map.of("by", "id", "descending", false)));
        private final Map<String, Pool> pools = new HashMap<>(Map.of("main", new Pool()));
        private String foo = "bar";

        Something() {
            pools.get("main").label = "first";
        }

        public void setFoo(String foo) {
            this.foo = foo;
        }

        public Map<String, Object> getSearch() {
            return search;
        }

        public Map<String, Pool> getPools() {
            return pools;
        }

        String process(Context c, int number) {
            return "process " + (number + 1);
        }

        String forwardToMe(Context c) {
            return foo;
        }
    }

    static class Beans {
        @Bean({"somethingModel", "alias"})
        Something somethingModel() {
            return new Something();
        }

        @Bean
        AcceptsContext<Cart> cart() {
            return (c, args) -> new Cart(c.req().path(), List.of(args));
        }

        @Bean
        Ticket ticket() {
            return new Ticket("blank");
        }

        @Bean
        InstancePerContext<LongAdder> tally() {
            return c -> {
                LongAdder tally = new LongAdder();
                tally.increment();
                return tally;
            };
        }

        @Bean
        Mailer mailer(ComponentConfig config) {
            return config.bind(
                    "Mailer",
                    Mailer.class,
                    Map.of("server", Map.of("host", "localhost", "port", 25), "copies", List.of("a", "b")));
        }
    }

    @CatalystController(namespace = "admin/shelves")
    static class ShelfController {
        @Private
        int count() {
            return 3;
        }
    }
}
