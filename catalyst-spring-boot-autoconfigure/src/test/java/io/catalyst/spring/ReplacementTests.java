package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Action;
import io.catalyst.ComponentConfig;
import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.Routes;
import io.catalyst.View;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Path;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.view.RenderView;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.web.mappings.MappingDescriptionProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;

/** Each bean that the manual calls replaceable is replaced, and a request shows the difference. */
class ReplacementTests {
    @AutoClose
    static final TestApp APP = TestApp.start(
            Stall.class,
            Replacements.class,
            TestApp.ACTUATOR,
            "management.endpoints.web.exposure.include=catalyst,mappings");

    @Test
    void theViewsAreTheApplications() {
        assertThat(APP.get("/stall/page/JSON")).hasToString("200 own JSON of pears");
        assertThat(APP.get("/stall/page/HTML")).hasToString("200 own HTML of pears");
    }

    @Test
    void routesAndComponentConfigAreTheApplications() {
        assertThat(APP.get("/stall/link")).hasToString("200 https://cdn.test/stall/link");
        assertThat(APP.get("/stall/sign")).hasToString("200 own Sign");
    }

    @Test
    void theEncodingFilterIsTheApplications() {
        Reply reply = APP.get("/stall/filtered?fruit=%41");
        assertThat(reply).hasToString("200 A, from a request that is not wrapped");
        assertThat(reply.header("X-Filter")).isEqualTo("own");
    }

    @Test
    void theAnswerToAClientsErrorIsTheApplications() {
        assertThat(APP.get("/stall/fruit?fruit=%FF")).hasToString("422 unreadable");
    }

    @Test
    void theEndOfAResponseThatFailsHalfWayIsTheApplications() {
        Reply reply = APP.get("/stall/half");
        assertThat(reply).hasToString("200 half, and sorry");
        assertThat(reply.whole()).isTrue();
    }

    @Test
    void whatActuatorShowsIsTheApplications() {
        assertThat(APP.get("/actuator/catalyst").json().path("actions").asString())
                .isEqualTo("secret");
        assertThat(APP.get("/actuator/mappings").json().findValuesAsString("catalyst"))
                .containsExactly("secret");
    }

    @Test
    void aMappingOfTheApplicationsAnswersInPlaceOfOurs() {
        try (TestApp app = TestApp.start(Kiosk.class, OwnMapping.class)) {
            assertThat(app.get("/kiosk/open")).hasToString("200 own mapping");
        }
    }

    @Test
    void aFallbackMappingOfTheApplicationsTakesWhatADefaultWould() {
        try (TestApp app = TestApp.start(Kiosk.class, OwnFallback.class)) {
            assertThat(app.get("/kiosk/open")).hasToString("200 open");
            assertThat(app.get("/elsewhere")).hasToString("200 own fallback");
        }
    }

    @Test
    void anAdapterOfTheApplicationsIsGivenTheActions() {
        try (TestApp app = TestApp.start(Kiosk.class, OwnAdapter.class)) {
            assertThat(app.get("/kiosk/open")).hasToString("200 own adapter for open");
        }
    }

    @CatalystController
    static class Stall {
        private final Routes routes;
        private final ComponentConfig config;

        Stall(Routes routes, ComponentConfig config) {
            this.routes = routes;
            this.config = config;
        }

        @GET("page")
        void page(Context c, String view) {
            c.stash("fruit", "pears").stash("current_view", view);
        }

        @GET("link")
        void link(Response res) {
            res.body(routes.uriForAction(URI.create("http://app.test/"), "/stall/link")
                    .toString());
        }

        @GET("sign")
        void sign(Response res) {
            res.body(config.bind("Sign", String.class));
        }

        @GET("filtered")
        void filtered(Context c, @RequestParam String fruit) {
            boolean wrapped = c.req().servletRequest() instanceof ServletRequestWrapper;
            c.res().body(fruit + ", from a request that is " + (wrapped ? "wrapped" : "not wrapped"));
        }

        @GET("fruit")
        void fruit(Context c) {
            c.res().body(c.req().param("fruit"));
        }

        @GET("half")
        void half(Response res) throws IOException {
            res.write("half");
            throw new IllegalStateException("dropped the rest");
        }

        @End
        @ActionClass(RenderView.class)
        void render() {}
    }

    @Endpoint(id = "catalyst")
    public static class OwnEndpoint {
        @ReadOperation
        public Map<String, String> read() {
            return Map.of("actions", "secret");
        }
    }

    static class Replacements {
        @Bean
        View jsonView() {
            return c -> c.res().body("own JSON of " + c.stash().get("fruit"));
        }

        @Bean
        View htmlView() {
            return c -> c.res().body("own HTML of " + c.stash().get("fruit"));
        }

        @Bean
        Routes routes() {
            return new Routes() {
                @Override
                public List<Action> actions() {
                    return List.of();
                }

                @Override
                public URI uriForAction(URI base, String path, List<?> captures, List<?> args, Map<String, ?> query) {
                    return URI.create("https://cdn.test" + path);
                }
            };
        }

        @Bean
        ComponentConfig config() {
            return new ComponentConfig() {
                @Override
                public <T> T bind(String name, Class<T> type, Map<String, ?> defaults) {
                    return type.cast("own " + name);
                }
            };
        }

        @Bean
        Filter catalystEncodingFilter() {
            return (request, response, chain) -> {
                ((HttpServletResponse) response).setHeader("X-Filter", "own");
                chain.doFilter(request, response);
            };
        }

        @Bean
        WebMvcConfigurer catalystClientErrorResponses() {
            return new WebMvcConfigurer() {
                @Override
                public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
                    resolvers.add(0, (request, response, handler, failure) -> {
                        if (!(failure instanceof ResponseStatusException)) {
                            return null;
                        }
                        response.setStatus(422);
                        return write(response, "unreadable");
                    });
                }
            };
        }

        @Bean
        HandlerExceptionResolver catalystAbortingExceptionResolver() {
            return (request, response, handler, failure) ->
                    response.isCommitted() ? write(response, ", and sorry") : null;
        }

        @Bean
        OwnEndpoint catalystEndpoint() {
            return new OwnEndpoint();
        }

        @Bean
        MappingDescriptionProvider catalystMappingDescriptions() {
            return new MappingDescriptionProvider() {
                @Override
                public String getMappingName() {
                    return "catalyst";
                }

                @Override
                public Object describeMappings(ApplicationContext context) {
                    return "secret";
                }
            };
        }
    }

    private static ModelAndView write(HttpServletResponse response, String text) {
        try {
            response.getOutputStream().print(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new ModelAndView();
    }

    private static HandlerMapping mappingOf(String path, String answer) {
        HttpRequestHandler handler = (request, response) -> write(response, answer);
        return new SimpleUrlHandlerMapping(Map.of(path, handler), 1);
    }

    @CatalystController(namespace = "")
    @ResponseBody
    static class Kiosk {
        @GET("kiosk/open")
        String open() {
            return "open";
        }

        @Path
        String rest(String... path) {
            return "default";
        }
    }

    static class OwnMapping {
        @Bean
        HandlerMapping catalystHandlerMapping() {
            return mappingOf("/kiosk/open", "own mapping");
        }
    }

    static class OwnFallback {
        @Bean
        HandlerMapping catalystFallbackMapping() {
            return mappingOf("/**", "own fallback");
        }
    }

    static class OwnAdapter {
        @Bean
        HandlerAdapter catalystHandlerAdapter() {
            return new Naming();
        }
    }

    static class Naming implements HandlerAdapter, Ordered {
        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        @Override
        public boolean supports(Object handler) {
            return handler instanceof HandlerMethod;
        }

        @Override
        public ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            write(
                    response,
                    "own adapter for " + ((HandlerMethod) handler).getMethod().getName());
            return null;
        }
    }
}
