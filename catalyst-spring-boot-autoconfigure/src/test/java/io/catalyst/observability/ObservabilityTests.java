package io.catalyst.observability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.catalyst.Context;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Consumes;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.PUT;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.annotation.Private;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ObservabilityTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(
            BooksController.class,
            Nesting.class,
            TestApp.ACTUATOR,
            "management.endpoints.web.exposure.include=catalyst,mappings");

    @Test
    void requestsAreTaggedWithTheirTemplate() {
        APP.get("/books/41");
        APP.get("/books/42");
        APP.get("/books/search/any/thing");
        APP.call("DELETE /books/43").send();
        Awaitility.await()
                .untilAsserted(() -> assertThat(APP.bean(MeterRegistry.class)
                                .find("http.server.requests")
                                .timers())
                        .extracting(timer -> timer.getId().getTag("uri") + " "
                                + timer.getId().getTag("status"))
                        .contains("/books/{id} 200", "/books/search/** 200", "UNKNOWN 405")
                        .noneMatch(tag -> tag.contains("/4")));
    }

    @Test
    void eachActionIsObservedInsideWhatRanIt() {
        List<String> stopped = APP.bean(Nesting.class).stopped;
        stopped.clear();
        APP.get("/books/7/risky");
        // The helper's error is left to end, so its observation waits for the status.
        await().untilAsserted(() -> assertThat(stopped)
                .containsExactly(
                        "/books/book SUCCESS in http.server.requests",
                        "/books/risky DETACH in http.server.requests",
                        "/books/end SUCCESS in http.server.requests",
                        "/books/helper ERROR in /books/risky"));
        assertThat(APP.bean(MeterRegistry.class)
                        .get("catalyst.action")
                        .tags("action", "/books/risky", "outcome", "DETACH")
                        .timer()
                        .count())
                .isOne();
    }

    @Test
    void observationsCanBeTurnedOffAndTheEndpointIsNotExposedByDefault() {
        try (TestApp app = TestApp.start(
                BooksController.class,
                TestApp.ACTUATOR,
                "catalyst.observations.enabled=false",
                "management.server.port=0",
                "management.server.address=127.0.0.1")) {
            assertThat(app.get("/books/7").status()).isEqualTo(200);
            assertThat(app.bean(MeterRegistry.class).find("catalyst.action").timers())
                    .isEmpty();
            int management = app.context().getEnvironment().getRequiredProperty("local.management.port", Integer.class);
            assertThat(Stream.of("/actuator/health", "/actuator/catalyst", "/books/7")
                            .map(path ->
                                    new Call(management, "GET " + path).send().status()))
                    .containsExactly(200, 404, 404);
        }
    }

    @Test
    void routesAreListedInMappingsAndInTheEndpoint() {
        JsonNode routes = APP.get("/actuator/catalyst").json().get("routes");
        assertThat(routes.get(0).toString())
                .contains(
                        "\"route\":\"/books/{id}\"",
                        "\"methods\":[\"GET\"]",
                        "BooksController#show",
                        "\"actions\":[\"/books/book\",\"/books/show\",\"/books/end\"]");
        assertThat(APP.get("/actuator/mappings").json().findValue("mappings").get("catalyst"))
                .isEqualTo(routes);
    }

    @Test
    void theEndpointExplainsAMatchAndItsNearMisses() {
        JsonNode match = APP.get("/actuator/catalyst?method=get&path=/books/7").json();
        assertThat(match.get("outcome").asString()).isEqualTo("match");
        assertThat(match.get("actions")).hasToString("[\"/books/book\",\"/books/show\",\"/books/end\"]");
        assertThat(match.get("captures")).hasToString("[\"7\"]");
        assertThat(misses(match)).containsExactly("/books/replace: the method is wrong");
        assertThat(misses(APP.get("/actuator/catalyst?path=/books/search").json()))
                .contains("/books/show: a segment does not fit its parameter");
        assertThat(misses(APP.get("/actuator/catalyst?path=/books/7/x").json()))
                .contains("/books/show: the number of segments is wrong");
        assertThat(misses(APP.get("/actuator/catalyst?path=/books/0").json()))
                .anyMatch(miss -> miss.startsWith("/books/show: outranked by /books/zero"));
        assertThat(APP.get("/actuator/catalyst?method=POST&path=/books/7")
                        .json()
                        .get("outcome")
                        .asString())
                .startsWith("405 with Allow: GET, HEAD, OPTIONS, PUT");
        assertThat(APP.get("/actuator/catalyst?method=PUT&path=/books/7&contentType=text/plain")
                        .json()
                        .get("outcome")
                        .asString())
                .startsWith("415");
    }

    private static List<String> misses(JsonNode answer) {
        return answer.get("nearMisses").values().stream()
                .map(miss -> miss.get("action").asString() + ": "
                        + miss.get("reason").asString())
                .toList();
    }

    static class Nesting implements ObservationHandler<Observation.Context> {
        private final List<String> stopped = new CopyOnWriteArrayList<>();

        @Override
        public boolean supportsContext(Observation.Context context) {
            return "catalyst.action".equals(context.getName());
        }

        @Override
        public void onStop(Observation.Context context) {
            Observation.ContextView parent = context.getParentObservation().getContextView();
            stopped.add(context.getContextualName() + " "
                    + context.getLowCardinalityKeyValue("outcome").getValue() + " in "
                    + (parent.getName().equals(context.getName()) ? parent.getContextualName() : parent.getName()));
        }
    }

    @CatalystController
    static class BooksController {
        @Chained
        @PathPrefix
        @CaptureArgs
        void book(long id) {}

        @Chained("book")
        @PathPart("")
        @Args(0)
        @GET
        void show() {}

        @Chained("book")
        @PathPart("")
        @Args(0)
        @PUT
        @Consumes("JSON")
        void replace() {}

        @Chained("book")
        void risky(Context c) {
            c.detach("helper");
        }

        @Path("0")
        @Args(0)
        void zero() {}

        @Local
        void search() {}

        @Private
        void helper(Context c) {
            c.error("recorded");
        }

        @Private
        void end(Context c) {
            c.clearErrors();
        }
    }
}
