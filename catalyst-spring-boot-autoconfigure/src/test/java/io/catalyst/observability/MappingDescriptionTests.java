package io.catalyst.observability;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Auto;
import io.catalyst.annotation.Begin;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Scheme;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.JsonNode;

class MappingDescriptionTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(
            Shelves.class, TestApp.ACTUATOR, "management.endpoints.web.exposure.include=catalyst,mappings");

    private static final String FLOW = "[\"/shelves/begin\",\"/shelves/auto\",\"/shelves/shelf\",\"/shelves/books\"]";

    @Test
    void eachPatternOfAChainedMappingIsListedWithItsGuards() {
        JsonNode routes = APP.get("/actuator/catalyst").json().get("routes");
        assertThat(routes.values())
                .extracting(route -> route.get("route").asString())
                .containsExactly("/shelves/{id}/books", "/shelves/{key}/titles");
        assertThat(routes.values())
                .allSatisfy(route -> assertThat(route.toString())
                        .contains(
                                "\"type\":\"MAPPING\"",
                                "\"methods\":[\"GET\"]",
                                "\"produces\":[\"text/plain\"]",
                                "Shelves#books",
                                FLOW));
        assertThat(APP.get("/actuator/mappings").json().findValue("mappings").get("catalyst"))
                .isEqualTo(routes);
    }

    @Test
    void theExplanationNamesAChainedMappingAndItsGuards() {
        JsonNode answer = explain("/shelves/7/titles&scheme=https");
        assertThat(answer.get("outcome").asString()).isEqualTo("a chained mapping answers");
        assertThat(answer.get("route").asString()).isEqualTo("/shelves/{key}/titles");
        assertThat(answer.get("actions")).hasToString(FLOW);
        assertThat(answer.get("captures")).hasToString("[\"7\"]");
    }

    @Test
    void theExplanationHeedsTheConditionsOfTheMappingAndOfItsLinks() {
        assertThat(explain("/shelves/7/books").get("outcome").asString()).endsWith("its links refuse the request");
        assertThat(explain("/shelves/7/books&method=PUT").get("outcome").asString())
                .isEqualTo("no match");
        assertThat(explain("/shelves/7/books&accept=image/png").get("outcome").asString())
                .isEqualTo("no match");
        assertThat(explain("/plain%3Fq=1").get("outcome").asString()).isEqualTo("no match");
    }

    @Test
    void aPlainMappingIsNamedWithNoGuards() {
        JsonNode answer = explain("/plain%3Fq=1&header=X-Kind:a");
        assertThat(answer.get("handler").asString()).endsWith("Shelves#plain");
        assertThat(answer.has("actions")).isFalse();
    }

    @Test
    void aMalformedAcceptIsA400() {
        for (String accept : List.of("json", "text/html;q=high", "*/html", "text/html;charset=none", "a/b,/")) {
            assertThat(APP.get("/actuator/catalyst?path=/shelves/7/books&accept=" + accept)
                            .status())
                    .as(accept)
                    .isEqualTo(400);
        }
    }

    private static JsonNode explain(String query) {
        return APP.get("/actuator/catalyst?path=" + query).json();
    }

    @CatalystController(namespace = "shelves")
    static class Shelves {
        @Begin
        void begin() {}

        @Auto
        boolean auto() {
            return true;
        }

        @End
        void end() {}

        @Link("shelves")
        @Scheme("https")
        void shelf(long id) {}

        @Chained("shelf")
        @GetMapping(
                path = {"/shelves/{id}/books", "/shelves/{key}/titles"},
                produces = "text/plain")
        void books(HttpServletResponse response) {}

        @GetMapping(path = "/plain", params = "q", headers = "X-Kind=a")
        void plain(HttpServletResponse response) {}
    }
}
