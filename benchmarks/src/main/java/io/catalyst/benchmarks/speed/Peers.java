package io.catalyst.benchmarks.speed;

import io.catalyst.Context;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.POST;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import tools.jackson.databind.json.JsonMapper;

/** The applications that are written out. */
public final class Peers {

    /** About 100 KB as JSON. */
    static final List<Row> ROWS = IntStream.range(0, 1600)
            .mapToObj(i -> new Row(i, "A title of ordinary length, é " + i, i % 2 == 0))
            .toList();

    private Peers() {}

    record Row(int id, String title, boolean lent) {}

    public static Map<String, Object> answer(long id, long item) {
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("id", id);
        answer.put("item", item);
        return answer;
    }

    /** The least that anything behind the DispatcherServlet can do: no matching, no binding and no interceptors. */
    record Floor(JsonMapper mapper) implements HandlerMapping, HttpRequestHandler, Ordered {

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        @Override
        public HandlerExecutionChain getHandler(HttpServletRequest request) {
            return new HandlerExecutionChain(this);
        }

        @Override
        public void handleRequest(HttpServletRequest request, HttpServletResponse response) throws IOException {
            byte[] json = mapper.writeValueAsBytes(answer(7, 9));
            response.setContentType("application/json;charset=utf-8");
            response.setContentLength(json.length);
            response.getOutputStream().write(json);
        }
    }

    static class Function {

        @Bean
        RouterFunction<ServerResponse> item() {
            return RouterFunctions.route()
                    .GET(
                            "/r500/{id}/item/{item}",
                            request -> ServerResponse.ok()
                                    .body(answer(
                                            Long.parseLong(request.pathVariable("id")),
                                            Long.parseLong(request.pathVariable("item")))))
                    .build();
        }
    }

    @RestController
    static class OtherMappings {

        @PostMapping("/form")
        Map<String, Object> form(@RequestParam long id, @RequestParam long item) {
            return answer(id, item);
        }

        @GetMapping("/large")
        Map<String, Object> large() {
            return Map.of("rows", ROWS);
        }
    }

    @CatalystController(namespace = "other", path = "")
    static class OtherActions {

        @Local
        @Args(0)
        @POST
        void form(Context c) {
            c.stash().put("id", Long.valueOf(c.req().param("id")));
            c.stash().put("item", Long.valueOf(c.req().param("item")));
        }

        @Local
        @Args(0)
        @GET
        void large(Context c) {
            c.stash().put("rows", ROWS);
        }

        @Chained
        @CaptureArgs
        void detaching(Context c, long id) {
            c.stash().put("id", id);
        }

        @Chained("detaching")
        @GET
        void item(Context c, long item) {
            c.stash().put("item", item);
            c.detach();
        }
    }

    /** What Actuator sets up: a timer for each observation, and an observation for each request. */
    static class Metered {

        @Bean
        ObservationRegistry observations() {
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig()
                    .observationHandler(DefaultMeterObservationHandler.builder(new SimpleMeterRegistry())
                            .build());
            return registry;
        }

        @Bean
        ServerHttpObservationFilter requestObservations(ObservationRegistry registry) {
            return new ServerHttpObservationFilter(registry);
        }
    }
}
