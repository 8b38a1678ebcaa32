package io.catalyst.checks;

import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;

import io.catalyst.annotation.Args;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RestController;

class ShortFormMessageTests {
    @Test
    void aBareMethodIsShownWithAPath() {
        assertFound(failure(Bare.class), "give it a path, as in @POST(\"order\")");
    }

    @Test
    void aLinkIsCalledALink() {
        assertFound(failure(Slash.class), "Slash#shop has the absolute @Link \"/shop\"");
        assertFound(failure(Counted.class), "Counted#shop has both @Args and @Link");
        assertFound(failure(Childless.class), "replace @Link with a short form");
    }

    @Test
    void anEndpointIsCalledByItsMethod() {
        assertFound(failure(SlashBelow.class), "SlashBelow#clear has the absolute @DELETE \"/all\"");
        assertFound(failure(BelowEndpoint.class), "Replace the @GET of BelowEndpoint#shop with @Link");
    }

    @RestController
    static class Bare {
        @POST
        void order() {}
    }

    @RestController
    static class Slash {
        @Link("/shop")
        void shop() {}
    }

    @RestController
    static class Counted {
        @Link
        @Args(1)
        void shop(long id) {}
    }

    @RestController
    static class Childless {
        @Link
        void shop() {}
    }

    @RestController
    static class SlashBelow {
        @Link
        void shop() {}

        @Chained("shop")
        @DELETE("/all")
        void clear() {}
    }

    @RestController
    static class BelowEndpoint {
        @GET("")
        void shop() {}

        @Chained("shop")
        @GET("hats")
        void hats() {}
    }
}
