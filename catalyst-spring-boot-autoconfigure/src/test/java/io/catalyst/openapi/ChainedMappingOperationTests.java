package io.catalyst.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.PathPart;
import io.catalyst.support.TestApp;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** A chained mapping is described as the plain mapping that would do its links' work itself. */
class ChainedMappingOperationTests {

    @AutoClose
    static final TestApp APP = TestApp.start(Recipes.class, Stock.class, TestApp.OPENAPI);

    private static final JsonNode PATHS = APP.get("/v3/api-docs").json().path("paths");

    private static List<String> parameters(JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .map(each ->
                        each.path("in").asString() + " " + each.path("name").asString() + " "
                                + each.at("/schema/type").asString())
                .toList();
    }

    @Test
    void itTakesAndAnswersWhatItsTwinDoes() {
        JsonNode ours = PATHS.path("/recipes/{recipeId}/steps/{step}").path("put");
        JsonNode twin = PATHS.path("/stock/{recipeId}/steps/{step}").path("put");
        assertThat(ours.path("parameters")).hasSize(4).containsExactlyInAnyOrderElementsOf(twin.path("parameters"));
        for (String part : List.of("summary", "requestBody", "security")) {
            assertThat(ours.required(part)).isEqualTo(twin.path(part));
        }
        assertThat(ours.at("/responses/200/content").propertyNames()).containsExactly("text/plain");
        assertThat(ours.path("responses").propertyNames()).containsExactlyInAnyOrder("200", "403", "404");
    }

    @Test
    void eachPatternNamesTheCapturesItself() {
        assertThat(parameters(PATHS.path("/recipes/{a}/card").path("get")))
                .containsExactly("path a integer", "header X-Kitchen string");
        assertThat(parameters(PATHS.path("/recipes/{b}/sheet").path("get")))
                .containsExactly("path b integer", "header X-Kitchen string");
    }

    @Test
    void aCaptureThatTheMethodTakesTooIsListedOnceAndAnOptionalValueAddsNo404() {
        JsonNode exists = PATHS.path("/recipes/{key}/exists").path("get");
        assertThat(parameters(exists)).containsExactly("path key integer", "header X-Kitchen string");
        assertThat(exists.path("responses").propertyNames()).containsExactlyInAnyOrder("200", "403");
    }

    @Test
    void theConditionsOfTheMappingAndOfItsLinksBothCount() {
        assertThat(PATHS.path("/menu/today").propertyNames()).containsExactly("get");
        assertThat(PATHS.path("/menu/today").at("/get/parameters"))
                .extracting(each -> each.path("name").asString())
                .containsExactly("X-Waiter");
    }

    @Test
    void aHiddenLinkOrMethodIsLeftOut() {
        assertThat(PATHS.propertyNames()).contains("/menu/today").doesNotContain("/pantry/jars", "/menu/secret");
    }

    record Recipe(String name) {}

    record Step(String text) {}

    @RestController
    static class Recipes {
        @Link("recipes")
        @SecurityRequirement(name = "cook")
        @ApiResponse(responseCode = "403", description = "Not yours")
        Optional<Recipe> recipe(
                @Parameter(description = "Its number") long id, @RequestHeader("X-Kitchen") String kitchen) {
            return Optional.empty();
        }

        @Chained("recipe")
        @Operation(summary = "Replaces a step")
        @PutMapping(path = "/recipes/{recipeId}/steps/{step}", consumes = "application/json", produces = "text/plain")
        String replace(
                Context c, Recipe recipe, @PathVariable int step, @RequestParam boolean brief, @RequestBody Step body) {
            return "";
        }

        @Chained("recipe")
        @GetMapping({"/recipes/{a}/card", "/recipes/{b:[0-9]+}/sheet"})
        String print(@From("recipe") Recipe printed) {
            return "";
        }

        @Chained("recipe")
        @GetMapping("/recipes/{key}/exists")
        boolean exists(Optional<Recipe> recipe, @PathVariable long key) {
            return recipe.isPresent();
        }

        @Chained
        @PathPart("menu")
        @CaptureArgs(0)
        @GET
        void menu() {}

        @Chained("menu")
        @RequestMapping(path = "/menu/today", headers = "X-Waiter=Sam")
        String today() {
            return "";
        }

        @Chained("menu")
        @Hidden
        @GetMapping("/menu/secret")
        String secret() {
            return "";
        }

        @Link("pantry")
        @Hidden
        void pantry() {}

        @Chained("pantry")
        @GetMapping("/pantry/jars")
        String jars() {
            return "";
        }
    }

    @RestController
    static class Stock {
        @Operation(summary = "Replaces a step")
        @SecurityRequirement(name = "cook")
        @PutMapping(path = "/stock/{recipeId}/steps/{step}", consumes = "application/json", produces = "text/plain")
        String replace(
                @Parameter(description = "Its number") @PathVariable long recipeId,
                @RequestHeader("X-Kitchen") String kitchen,
                @PathVariable int step,
                @RequestParam boolean brief,
                @RequestBody Step body) {
            return "";
        }
    }
}
