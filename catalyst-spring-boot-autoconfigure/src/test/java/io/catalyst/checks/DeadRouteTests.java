package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static io.catalyst.checks.Findings.sound;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.HEAD;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class DeadRouteTests {
    @Test
    void otherRoutersSyntaxIsNamedWhereItIsWritten() {
        assertFound(
                failure(Foreign.class),
                "[pattern-in-route] Foreign#shop has \":shop\"",
                "[pattern-in-route] Foreign#find has \"find?size\"");
        assertThat(answer("GET /shops/3/find?size=9", Mended.class)).isEqualTo("200 9");
    }

    @Test
    void aColonInsideASegmentOrAnEscapeIsText() {
        assertThat(answer("POST /text/hats:count", Text.class)).isEqualTo("200 2");
    }

    @Test
    void aChildThatItsLinkShutsOutIsHidden() {
        assertFound(
                failure(Shut.class),
                "[hidden-route] Shut#close answers DELETE at /shop, but its link Shut#shop lets only GET pass");
        assertThat(answer("DELETE /shop", Mended.class)).isEqualTo("200 closed");
    }

    @Test
    void strictStopsOnNeither() {
        sound(Foreign.class, Shut.class, "catalyst.warnings.fail=false", "catalyst.strict=true");
    }

    @RestController
    static class Foreign {
        @Link("shops/:shop")
        void shop() {}

        @Chained("shop")
        @GET("")
        void show() {}

        @Chained("shop")
        @GET("find?size")
        void find() {}
    }

    @RestController
    static class Shut {
        @Link
        @GET
        void shop() {}

        @Chained("shop")
        @HEAD("")
        void peek() {}

        @Chained("shop")
        @DELETE("")
        void close() {}
    }

    @RestController
    static class Mended {
        @Link
        void shops(long shop) {}

        @Chained("shops")
        @GET("find")
        int find(@RequestParam int size) {
            return size;
        }

        @Link
        @GET
        @DELETE
        void shop() {}

        @Chained("shop")
        @DELETE("")
        String close() {
            return "closed";
        }
    }

    @RestController
    static class Text {
        @POST("hats:count")
        int count() {
            return 2;
        }

        @GET("why%3F")
        void why() {}
    }
}
