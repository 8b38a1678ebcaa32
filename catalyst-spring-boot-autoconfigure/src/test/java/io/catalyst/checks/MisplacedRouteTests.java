package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

class MisplacedRouteTests {
    @Test
    void aRootLinkMustBeBelowItsControllersPath() {
        assertFound(failure(Outside.class), "Write the whole path: @Link(\"v1/v1hats\")");
        assertThat(answer("GET /v1/v1hats", Below.class)).isEqualTo("200 hats");
    }

    @Test
    void theLongFormStartsAtTheRootAsInCatalyst() {
        assertThat(answer("GET /hats", LongForm.class)).isEqualTo("200 hats");
    }

    @Test
    void anOverrideMustNotLoseItsParent() {
        assertFound(
                failure(Dropping.class),
                "[dropped-parent] Dropping#pay has a route of its own, so it does not inherit the @Chained(\"staff\")");
    }

    @ParameterizedTest
    @ValueSource(classes = {Repeating.class, Inheriting.class, ByClass.class})
    void anOverrideThatKeepsItsParentIsGuarded(Class<?> controller) {
        assertThat(answer("GET /staff/pay", controller)).isEqualTo("403");
    }

    @RestController
    @CatalystController(path = "v1")
    static class Outside {
        @Link("v1hats")
        void hats() {}

        @Chained("hats")
        @GET("")
        void list() {}

        @Chained("hats")
        @POST("")
        void add() {}
    }

    @RestController
    @CatalystController(path = "v1")
    static class Below {
        @Link("v1/v1hats")
        void hats() {}

        @Chained("hats")
        @GET("")
        String list() {
            return "hats";
        }
    }

    @RestController
    @CatalystController(path = "v1")
    static class LongForm {
        @Chained
        @CaptureArgs
        void hats() {}

        @Chained("hats")
        @GET("")
        String list() {
            return "hats";
        }
    }

    @RestController
    static class Staff {
        @Link
        ResponseEntity<Void> staff() {
            return ResponseEntity.status(403).build();
        }

        @Chained("staff")
        @GET("")
        void home() {}

        @Chained("staff")
        @GET("pay")
        int pay() {
            return 1;
        }
    }

    static class Dropping extends Staff {
        @Override
        @GET("pay")
        int pay() {
            return 2;
        }
    }

    static class Repeating extends Staff {
        @Override
        @Chained("staff")
        @GET("pay")
        int pay() {
            return 2;
        }
    }

    static class Inheriting extends Staff {
        @Override
        int pay() {
            return 2;
        }
    }

    @Chained("staff")
    static class ByClass extends Staff {
        @Override
        @GET("pay")
        int pay() {
            return 2;
        }
    }
}
