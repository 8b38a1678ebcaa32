package io.catalyst.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Consumes;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.PUT;
import io.catalyst.annotation.Private;
import io.catalyst.annotation.Regex;
import io.catalyst.support.TestApp;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.parser.OpenAPIV3Parser;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Books.class,
            TestApp.OPENAPI,
            "springdoc.group-configs[0].group=pages",
            "springdoc.group-configs[0].paths-to-match=/books/*/pages/**");

    private static final JsonNode PATHS = APP.get("/v3/api-docs").json().get("paths");

    @Test
    void annotationsAndConstraintsWorkAsOnTheTwin() {
        ObjectNode action =
                (ObjectNode) PATHS.at("/~1books~1{id}~1pages~1{id2}/get").deepCopy();
        ObjectNode stock =
                (ObjectNode) PATHS.at("/~1stock~1{id}~1pages~1{id2}/get").deepCopy();
        assertThat(((ObjectNode) action.get("responses"))
                        .remove("404")
                        .get("description")
                        .asString())
                .isEqualTo("Not Found");
        assertThat(action.without("operationId").toString())
                .contains("One page", "\"minimum\":1", "Its number", "X-Edition")
                .isEqualTo(stock.without("operationId").toString());
    }

    @Test
    void onlyWhatAClientCanCallAndSendIsShown() {
        assertThat(PATHS.propertyNames())
                .containsExactlyInAnyOrder(
                        "/books/{id}/pages/{id2}", "/stock/{id}/pages/{id2}", "/books/{id}", "/raw/{arg}/any");
        assertThat(PATHS.at("/~1books~1{id}/put/responses").propertyNames()).containsExactly("200");
        assertThat(PATHS.at("/~1raw~1{arg}~1any/get/parameters/0").toString())
                .contains("\"name\":\"arg\",\"in\":\"path\"");
        assertThat(new OpenAPIV3Parser()
                        .readContents(APP.get("/v3/api-docs").text())
                        .getMessages())
                .isEmpty();
    }

    @Test
    void aGroupHasItsActionsWhole() {
        assertThat(APP.get("/v3/api-docs/pages").json().get("paths").values())
                .singleElement()
                .extracting(path -> path.at("/get/parameters"))
                .isEqualTo(PATHS.at("/~1books~1{id}~1pages~1{id2}/get/parameters"));
    }

    @Test
    void whatALinkTakesIsMergedWithTheEndpointsOwn() {
        try (TestApp app = TestApp.start(Shelves.class, TestApp.OPENAPI)) {
            JsonNode paths = app.get("/v3/api-docs").json().get("paths");
            assertThat(paths.at("/~1body~1typed/post/requestBody/content").propertyNames())
                    .containsExactly("application/vnd.x+json");
            JsonNode form = paths.at("/~1parts~1upload/post/requestBody/content/multipart~1form-data/schema");
            assertThat(form.path("properties").propertyNames()).containsExactlyInAnyOrder("cover", "text");
            assertThat(form.path("required")).extracting(JsonNode::asString).containsExactlyInAnyOrder("cover", "text");
            for (String end : List.of("onParameter", "onMethod", "inOperation")) {
                assertThat(paths.at("/~1shelf~1{id}~1" + end + "~1{id2}/get/parameters"))
                        .as(end)
                        .extracting(each -> String.join(
                                        " ",
                                        each.path("name").asString(),
                                        each.path("required").asString(),
                                        each.at("/schema/format").asString(""),
                                        each.path("description").asString(""))
                                .strip())
                        .containsExactly("id true int64", "id2 true int32 Its row", "q true");
            }
        }
    }

    @RestController
    static class Shelves {
        @Link("body")
        void body(@RequestBody Book book) {}

        @Chained("body")
        @POST("typed")
        @Consumes("application/vnd.x+json")
        void typed() {}

        @Link("parts")
        void parts(@RequestPart MultipartFile cover) {}

        @Chained("parts")
        @POST("upload")
        @Consumes("multipart/form-data")
        void upload(@RequestPart MultipartFile text) {}

        @Link("shelf")
        void shelf(long id, @RequestParam String q) {}

        @Chained("shelf")
        @GET("onParameter")
        void onParameter(
                @Parameter(name = "id", description = "Its row") int id, @RequestParam(required = false) String q) {}

        @Chained("shelf")
        @GET("onMethod")
        @Parameter(name = "id", description = "Its row")
        void onMethod(int id) {}

        @Chained("shelf")
        @GET("inOperation")
        @Operation(parameters = @Parameter(name = "id", in = ParameterIn.PATH, description = "Its row"))
        void inOperation(int id) {}
    }

    record Book(long id) {}

    @RestController
    static class Books {
        @Link("books")
        Optional<Book> book(@Min(1) long id, @RequestHeader("X-Edition") int edition) {
            return Optional.empty();
        }

        @Chained("book")
        @GET("pages")
        @Operation(summary = "One page")
        String page(Context c, Book book, @Parameter(description = "Its number") int id) {
            return "";
        }

        @GetMapping("/stock/{id}/pages/{id2}")
        @Operation(summary = "One page")
        String stock(
                @PathVariable @Min(1) long id,
                @PathVariable @Parameter(description = "Its number") int id2,
                @RequestHeader("X-Edition") int edition) {
            return "";
        }

        @Chained("book")
        @PUT("")
        void save(Optional<Book> book) {}

        @Chained("book")
        @DELETE("")
        @Hidden
        void remove() {}

        @Chained
        @CaptureArgs(1)
        void raw() {}

        @Chained("raw")
        @GET
        @Args
        void any() {}

        @Regex("^x$")
        @Args(0)
        void regex() {}

        @Private
        @ActionName("default")
        void fallback() {}
    }
}
