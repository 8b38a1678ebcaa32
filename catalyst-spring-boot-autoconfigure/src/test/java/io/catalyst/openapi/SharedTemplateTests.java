package io.catalyst.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.GET;
import io.catalyst.support.TestApp;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

class SharedTemplateTests {
    @Test
    void routesWithOneTemplateAndMethodAreOneOperation() {
        try (TestApp app = TestApp.start(Shelf.class, TestApp.OPENAPI)) {
            JsonNode operation = app.get("/v3/api-docs")
                    .json()
                    .path("paths")
                    .path("/shelf/{id}")
                    .path("get");
            assertThat(operation.path("parameters"))
                    .extracting(each -> each.path("name").asString())
                    .containsExactlyInAnyOrder("id", "edition", "language");
            assertThat(operation.path("responses").toString()).contains("schemas/Book", "schemas/Series");
        }
    }

    record Book(String title) {}

    record Series(String name) {}

    @RestController
    static class Shelf {
        @GET("")
        Book byNumber(long id, @RequestParam int edition) {
            return new Book("");
        }

        @GET("")
        Series byName(String id, @RequestParam String language) {
            return new Series("");
        }
    }
}
