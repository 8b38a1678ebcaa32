package io.catalyst.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.TestApp;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** A link's annotations describe the operations below it, as those of a class describe its mappings. */
class LinkAnnotationTests {
    @AutoClose
    static final TestApp APP = TestApp.start(Vault.class, Lobby.class, Cellar.class, Stock.class, TestApp.OPENAPI);

    private static final JsonNode DOCUMENT = APP.get("/v3/api-docs").json();

    private static JsonNode operation(String path) {
        return DOCUMENT.path("paths").path(path).path("get");
    }

    @Test
    void theClassOfALinkCountsAsThatOfTheTwin() {
        for (String place : List.of("/security", "/responses/401")) {
            assertThat(operation("/lobby/desk").at(place).isMissingNode()).isFalse();
            assertThat(operation("/lobby/desk").at(place))
                    .isEqualTo(operation("/stock/desk").at(place));
        }
        assertThat(DOCUMENT.at("/components/schemas").has("Refusal")).isTrue();
    }

    @Test
    void repeatedComposedAndNestedAnnotationsOfEveryLinkCount() {
        JsonNode gold = operation("/lobby/vault/gold");
        assertThat(gold.path("security"))
                .extracting(JsonNode::toString)
                .containsExactlyInAnyOrder(
                        "{\"badge\":[]}",
                        "{\"pin\":[]}",
                        "{\"iris\":[\"left\"]}",
                        "{\"staff\":[]}",
                        "{\"voice\":[]}",
                        "{\"own\":[]}");
        assertThat(gold.path("responses").propertyNames())
                .containsExactlyInAnyOrder("200", "401", "403", "409", "423", "429");
    }

    @Test
    void theNearestDescriptionOfAStatusCounts() {
        JsonNode responses = operation("/lobby/vault/gold").path("responses");
        assertThat(responses.at("/401/description").asString()).isEqualTo("No pin");
        assertThat(responses.at("/409/description").asString()).isEqualTo("Being counted");
    }

    @Test
    void aHiddenLinkHidesAllBelowIt() {
        assertThat(DOCUMENT.path("paths").propertyNames())
                .containsExactlyInAnyOrder("/lobby/desk", "/lobby/vault/gold", "/stock/desk", "/vault/hours");
    }

    @Test
    void anOperationBesideTheLinksHasNothingOfTheirs() {
        assertThat(operation("/vault/hours").has("security")).isFalse();
        assertThat(operation("/vault/hours").path("responses").propertyNames()).containsExactly("200");
    }

    record Refusal(String reason) {}

    @Retention(RetentionPolicy.RUNTIME)
    @SecurityRequirement(name = "staff")
    @ApiResponse(responseCode = "403", description = "Staff only")
    @interface StaffOnly {}

    @Retention(RetentionPolicy.RUNTIME)
    @SecurityRequirement(name = "badge")
    @ApiResponse(
            responseCode = "401",
            description = "No badge",
            content = @Content(schema = @Schema(implementation = Refusal.class)))
    @interface Badged {}

    @RestController
    @Badged
    static class Lobby {
        @Link("lobby")
        void enter() {}
    }

    @RestController
    @Badged
    static class Stock {
        @GetMapping("/stock/desk")
        String desk() {
            return "desk";
        }
    }

    @RestController
    @Hidden
    static class Cellar {
        @Link("cellar")
        void enter() {}
    }

    @RestController
    static class Vault {
        @GET("hours")
        String hours() {
            return "hours";
        }

        @Chained("/lobby/enter")
        @GET("desk")
        String desk() {
            return "desk";
        }

        @Chained("/lobby/enter")
        @Link("vault")
        @StaffOnly
        @SecurityRequirement(name = "pin")
        @SecurityRequirement(name = "iris", scopes = "left")
        @ApiResponse(responseCode = "401", description = "No pin")
        @ApiResponse(responseCode = "409", description = "In use")
        @ApiResponse(responseCode = "423", description = "Shut")
        @Operation(security = @SecurityRequirement(name = "voice"), responses = @ApiResponse(responseCode = "429"))
        void open() {}

        @Chained("open")
        @GET("gold")
        @SecurityRequirement(name = "own")
        @ApiResponse(responseCode = "200")
        @ApiResponse(responseCode = "409", description = "Being counted")
        String gold() {
            return "gold";
        }

        @Link("tunnel")
        @Hidden
        void tunnel() {}

        @Chained("tunnel")
        @Link("bend")
        void bend() {}

        @Chained("bend")
        @GET("exit")
        String exit() {
            return "exit";
        }

        @Link("attic")
        @Operation(hidden = true)
        void attic() {}

        @Chained("attic")
        @GET("box")
        String box() {
            return "box";
        }

        @Chained("/cellar/enter")
        @GET("wine")
        String wine() {
            return "wine";
        }
    }
}
