package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Private;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The application's converters read every type of segment, and see no request that Spring would keep from them. */
class ConverterTwinTests {
    private static final List<String> ASKED = new CopyOnWriteArrayList<>();
    private static final TestApp APP = TestApp.start(Actions.class, Stock.class, Converters.class);

    @AfterAll
    static void stop() {
        APP.close();
    }

    @BeforeEach
    void forget() {
        ASKED.clear();
    }

    @Test
    void theyCountForTheTypesThatNeedNone() {
        assertThat(Twins.both(APP, "GET /c/ids/k7/%3Cb%3E/ff"))
                .hasToString("200 7 b 00000000-0000-0000-0000-0000000000ff");
        assertThat(APP.get("/c/ids/7/b/ff").status()).isEqualTo(404);
        assertThat(APP.get("/c/forwarded")).hasToString("200 7");
    }

    @Test
    void thoseOfAConfigurationSubclassCount() {
        try (TestApp app = TestApp.start(Actions.class, Stock.class, Subclass.class)) {
            assertThat(Twins.both(app, "GET /c/ids/k7/b/ff").text()).startsWith("7 b");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "8"})
    void neitherAPreflightNorARefusedRequestTellsWhatExists(String id) {
        assertThat(Twins.both(APP, "GET /c/tickets/" + id, call -> call.header("X-Refuse", 1))
                        .status())
                .isEqualTo(401);
        assertThat(APP.call("DELETE /c/tickets/" + id).send().status()).isEqualTo(405);
        for (String path : List.of("/c/tickets/", "/c/find/")) {
            assertThat(APP.call("OPTIONS " + path + id)
                            .header("Origin", "https://a.test")
                            .header("Access-Control-Request-Method", "GET")
                            .send()
                            .status())
                    .isEqualTo(200);
        }
        assertThat(ASKED).isEmpty();
    }

    @Test
    void oneRunsOnceAfterTheInterceptors() {
        assertThat(Twins.both(APP, "GET /c/tickets/7")).hasToString("200 ticket 7");
        assertThat(APP.get("/c/tickets/8").status()).isEqualTo(404);
        assertThat(ASKED).containsExactly("7", "7", "8");
    }

    @Test
    void aRefusalLetsAnotherRouteOrMappingAnswer() {
        assertThat(APP.get("/c/find/7")).hasToString("200 ticket 7");
        assertThat(APP.get("/c/find/8")).hasToString("200 word 8");
        assertThat(APP.get("/c/tickets/search")).hasToString("200 search");
    }

    record Ticket(String id) {}

    @CatalystController(namespace = "c")
    @ResponseBody
    @CrossOrigin
    static class Actions {
        @GET("ids")
        String ids(long id, String text, UUID key) {
            return id + " " + text + " " + key;
        }

        @GET("tickets")
        String ticket(Ticket ticket) {
            return "ticket " + ticket.id();
        }

        @GET("find")
        String byWord(String word) {
            return "word " + word;
        }

        @GET("find")
        String byTicket(Ticket ticket) {
            return ticket(ticket);
        }

        @GET("forwarded")
        Object forwarded(Context c) {
            return c.forward("number", List.of(7));
        }

        @Private
        String number(long id) {
            return "" + id;
        }
    }

    @RestController
    @CrossOrigin
    static class Stock {
        @GetMapping("/stock/c/ids/{id}/{text}/{key}")
        String ids(@PathVariable long id, @PathVariable String text, @PathVariable UUID key) {
            return id + " " + text + " " + key;
        }

        @GetMapping("/stock/c/tickets/{ticket}")
        String ticket(@PathVariable Ticket ticket) {
            return "ticket " + ticket.id();
        }

        @GetMapping("/c/tickets/search")
        String search() {
            return "search";
        }
    }

    static class Converters implements WebMvcConfigurer, HandlerInterceptor {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(String.class, String.class, text -> text.replaceAll("[<>]", ""));
            registry.addConverter(
                    String.class, Long.class, text -> text.startsWith("k") ? Long.valueOf(text.substring(1)) : null);
            registry.addConverter(String.class, UUID.class, text -> new UUID(0, Long.parseLong(text, 16)));
            registry.addConverter(
                    String.class, Ticket.class, id -> ASKED.add(id) && id.equals("7") ? new Ticket(id) : null);
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this);
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            response.setStatus(request.getHeader("X-Refuse") == null ? response.getStatus() : 401);
            return request.getHeader("X-Refuse") == null;
        }
    }

    static class Subclass extends WebMvcConfigurationSupport {
        @Override
        protected void addFormatters(FormatterRegistry registry) {
            new Converters().addFormatters(registry);
        }
    }
}
