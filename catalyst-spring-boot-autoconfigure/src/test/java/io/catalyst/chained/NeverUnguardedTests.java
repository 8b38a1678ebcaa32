package io.catalyst.chained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.web.error.ErrorPageRegistry;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** No method, dispatch or spelling of a path reaches a chained method without its links. */
class NeverUnguardedTests {
    private static final List<String> METHODS =
            List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "PROPFIND");

    /** Each holds a vault's number where it has the hash. */
    private static final List<String> PATHS = List.of(
            "/vaults/#/open",
            "/vaults/#/open/",
            "/vaults/#/open;a=b",
            "/vaults;a=b/#/open",
            "/vaults/#;id=1/open",
            "/vaults/%3#/open",
            "/vaults/0#/open",
            "/vaults/+#/open",
            "/vaults/%20#/open",
            "/vaults/0x#/open",
            "/%76aults/#/%6Fpen",
            "//vaults//#//open",
            "/vaults/1/../#/open",
            "/vaults/1/%2e%2e/#/open",
            "/vaults/./#/open",
            "/VAULTS/#/OPEN",
            "/vaults/1%2F..%2F#/open",
            "/vaults/#/open?id=1&number=1",
            "/vaults/#/any/thing/else",
            "/vaults/#/later",
            "/vaults/#/proxied",
            "/vaults/#/inherited",
            "/vaults/#/exchange",
            "/by/forward/#",
            "/by/include/#",
            "/by/async/#",
            "/by/result/#",
            "/by/error",
            "/vaults/1/onward/#",
            "/vaults/1/lateOnward/#");

    /** The numbers that the methods were called with. */
    static final List<Long> OPENED = new CopyOnWriteArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"a=b", TestApp.JETTY, "test.ant=true", "spring.mvc.hiddenmethod.filter.enabled=true"})
    void onlyWhatTheLinkHasLetPassIsOpened(String setting) {
        try (TestApp app = TestApp.start(
                Vaults.class,
                Proxied.class,
                Heir.class,
                Doors.class,
                ByInterface.class,
                Ant.class,
                setting,
                "spring.aop.auto=false",
                "spring.mvc.dispatch-trace-request=true",
                "logging.level.root=off")) {
            OPENED.clear();
            sendAll(app, "2");
            assertThat(OPENED).doesNotContain(2L);
            // The same requests do arrive where the link agrees.
            for (String path : List.of(
                    "/vaults/#/open",
                    "/vaults/%3#/open",
                    "/vaults/#/any/x",
                    "/vaults/#/later",
                    "/vaults/#/proxied",
                    "/vaults/#/inherited",
                    "/vaults/#/exchange",
                    "/by/forward/#",
                    "/by/include/#",
                    "/by/async/#",
                    "/by/result/#",
                    "/vaults/1/onward/#",
                    "/vaults/1/lateOnward/#")) {
                OPENED.clear();
                app.get(path.replace("#", "3"));
                assertThat(OPENED).as(path).contains(3L);
            }
        }
    }

    private static void sendAll(TestApp app, String number) {
        for (String method : METHODS) {
            for (String path : PATHS) {
                app.call(method + " " + path.replace("#", number)).send();
            }
        }
        app.call("POST /vaults/" + number + "/open")
                .body(Call.FORM, "_method=DELETE")
                .send();
        app.call("OPTIONS /vaults/" + number + "/open")
                .header("Origin", "http://other.test")
                .header("Access-Control-Request-Method", "GET")
                .send();
    }

    @Test
    void theMethodIsNoTarget() {
        try (TestApp app = TestApp.start(Vaults.class, Doors.class, "logging.level.root=off")) {
            OPENED.clear();
            for (String way : List.of("forward", "visit", "component")) {
                assertThat(app.get("/doors/target/" + way).status()).isEqualTo(500);
            }
            assertThat(OPENED).isEmpty();
        }
    }

    @Test
    void withTheDispatcherOffStartUpStops() {
        assertThatThrownBy(() -> TestApp.start(Vaults.class, "catalyst.enabled=false", "logging.level.root=off"))
                .hasMessageContaining("would run it without its links");
    }

    @Test
    void soItDoesForAControllerThatItsDeclaredTypeHides() {
        assertThatThrownBy(() -> TestApp.start(Hidden.class, "catalyst.enabled=false", "logging.level.root=off"))
                .hasMessageContaining("would run it without its links");
        assertThatThrownBy(() -> TestApp.start(Hidden.class, "logging.level.root=off"))
                .hasStackTraceContaining("Have the @Bean method return the controller's class");
    }

    @Test
    void aChildContextWithAChainedMappingStops() {
        try (TestApp app = TestApp.start();
                AnnotationConfigApplicationContext child = new AnnotationConfigApplicationContext()) {
            child.setParent(app.context());
            child.register(Vaults.class);
            assertThatThrownBy(child::refresh).hasMessageContaining("would run it without its links");
        }
    }

    static class Hidden {
        @Bean
        Object vaults() {
            return new Vaults();
        }
    }

    static String opened(long id) {
        OPENED.add(id);
        return "opened";
    }

    @Controller
    @Chained("vault")
    static class Vaults {
        @Link("vaults")
        boolean vault(long number) {
            return number != 2;
        }

        @RequestMapping("/vaults/{id}/open")
        @CrossOrigin
        @ResponseBody
        String open(@PathVariable long id) {
            return opened(id);
        }

        @RequestMapping(
                path = "/vaults/{id}/open",
                method = {RequestMethod.OPTIONS, RequestMethod.TRACE})
        @ResponseBody
        String rare(@PathVariable long id) {
            return opened(id);
        }

        @RequestMapping("/vaults/{id}/any/**")
        @ResponseBody
        String any(@PathVariable long id) {
            return opened(id);
        }

        @RequestMapping("/vaults/{id}/later")
        @ResponseBody
        Callable<String> later(@PathVariable long id) {
            return () -> opened(id);
        }

        @HttpExchange("/vaults/{id}/exchange")
        @ResponseBody
        String exchange(@PathVariable long id) {
            return opened(id);
        }

        @RequestMapping("/vaults/{id}/onward/{next}")
        String onward(@PathVariable long next) {
            return "forward:/vaults/" + next + "/open";
        }

        /** Comes back to this very method, for another vault, while the dispatch is still async. */
        @RequestMapping("/vaults/{id}/lateOnward/{next}")
        Callable<String> lateOnward(@PathVariable long id, @PathVariable long next, HttpServletResponse unwritten) {
            opened(id);
            return () -> id == next ? null : "forward:/vaults/" + next + "/lateOnward/" + next;
        }
    }

    @RestController
    interface Api {
        @RequestMapping("/vaults/{id}/proxied")
        String proxied(@PathVariable long id);
    }

    @RestController
    static class Proxied implements Api {
        @Override
        @Chained("/vaults/vault")
        public String proxied(long id) {
            return opened(id);
        }
    }

    static class ByInterface implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return bean instanceof Proxied ? new ProxyFactory(bean).getProxy() : bean;
        }
    }

    @ConditionalOnBooleanProperty("test.ant")
    static class Ant implements WebMvcConfigurer {
        @Override
        @SuppressWarnings("removal")
        public void configurePathMatch(PathMatchConfigurer paths) {
            paths.setPatternParser(null).setPathMatcher(new AntPathMatcher());
        }
    }

    static class Ancestor {
        @Chained("/vaults/vault")
        @RequestMapping("/vaults/{id}/inherited")
        String inherited(@PathVariable long id) {
            return "";
        }
    }

    @RestController
    static class Heir extends Ancestor {
        @Override
        String inherited(long id) {
            return opened(id);
        }
    }

    @Controller
    static class Doors implements ErrorPageRegistrar {
        @Override
        public void registerErrorPages(ErrorPageRegistry registry) {
            registry.addErrorPages(new ErrorPage(HttpStatus.GONE, "/vaults/2/open"));
        }

        @RequestMapping("/by/error")
        void error(HttpServletResponse response) throws IOException {
            response.sendError(HttpStatus.GONE.value());
        }

        @RequestMapping("/by/forward/{id}")
        String forward(@PathVariable long id) {
            return "forward:/vaults/" + id + "/open";
        }

        @RequestMapping("/by/result/{id}")
        Callable<String> result(@PathVariable long id) {
            return () -> forward(id);
        }

        @RequestMapping("/by/include/{id}")
        void include(@PathVariable long id, HttpServletRequest request, HttpServletResponse response) throws Exception {
            request.getRequestDispatcher("/vaults/" + id + "/open").include(request, response);
        }

        @RequestMapping("/by/async/{id}")
        void async(@PathVariable long id, HttpServletRequest request, HttpServletResponse response) {
            request.startAsync().dispatch("/vaults/" + id + "/open");
        }

        @GET("target")
        void target(Context c, String way) {
            String method = "open".toLowerCase(Locale.ROOT); // Start-up would find a constant.
            switch (way) {
                case "forward" -> c.forward("/vaults/" + method, List.of(2));
                case "visit" -> c.visit("/vaults/" + method, List.of(2), List.of());
                default -> c.forward("Controller::Vaults", method, List.of(2));
            }
        }
    }
}
