package io.catalyst.porting;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Args;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.PUT;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.Unported;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;

/** Where the manual says that a ported REST action differs from Perl's. */
class RestRecipeTests {
    @AutoClose
    static final TestApp APP =
            TestApp.start(ApiController.class, "catalyst.match-options=true", "catalyst.warnings.fail=true");

    private static Reply preflight(String path, String method) {
        return APP.call("OPTIONS " + path)
                .header("Origin", "http://other.test")
                .header("Access-Control-Request-Method", method)
                .send();
    }

    @Test
    void theStubKeepsTheMethodsThatHaveNotMoved() {
        for (String path : List.of("/api/item", "/api/linked")) {
            assertThat(APP.get(path).status()).isEqualTo(200);
            assertThat(APP.call("DELETE " + path).send().status()).isEqualTo(421);
            assertThat(APP.call("OPTIONS " + path).send().status()).isEqualTo(421);
            assertThat(preflight(path, "DELETE").status()).isEqualTo(421);
        }
    }

    @Test
    void onlyAcceptChoosesTheFormat() {
        assertThat(APP.call("GET /api/item?content-type=text/xml")
                        .header("Content-Type", "text/xml")
                        .send()
                        .text())
                .isEqualTo("{\"id\":3}");
        assertThat(APP.call("GET /api/item")
                        .header("Accept", "image/png")
                        .send()
                        .status())
                .isEqualTo(406);
    }

    @Test
    void anEmptyBodyIsRefused() {
        assertThat(APP.call("PUT /api/moved")
                        .body("application/json", "")
                        .send()
                        .status())
                .isEqualTo(400);
    }

    @Test
    void optionsIsPerlsUntilNothingIsUnportedAndAPreflightNeedsCors() {
        assertThat(APP.call("OPTIONS /api/moved").send().status()).isEqualTo(421);
        Reply preflight = preflight("/api/item", "GET");
        assertThat(preflight.status()).isEqualTo(200);
        assertThat(preflight.headers().get("Access-Control-Allow-Origin")).isNull();
        try (TestApp done = TestApp.start(DoneController.class, "catalyst.match-options=true")) {
            Reply options = done.call("OPTIONS /done").send();
            assertThat(options.status()).isEqualTo(200);
            assertThat(String.valueOf(options.headers().get("Allow"))).contains("PUT", "OPTIONS");
        }
    }

    @CatalystController
    @ResponseBody
    static class ApiController {
        @Unported
        @Local
        @Args(0)
        void item() {}

        @Path("item")
        @Args(0)
        @GET
        Map<String, Integer> item_GET() {
            return Map.of("id", 3);
        }

        @Unported
        @Chained("/")
        @PathPart("api/linked")
        @Args(0)
        void linked() {}

        @Chained("/")
        @PathPart("api/linked")
        @Args(0)
        @GET
        String linked_GET() {
            return "java";
        }

        @Path("moved")
        @Args(0)
        @PUT
        Map<String, String> moved_PUT(@RequestBody Map<String, String> data) {
            return data;
        }
    }

    @CatalystController
    static class DoneController {
        @Path
        @Args(0)
        @PUT
        void item_PUT() {}
    }
}
