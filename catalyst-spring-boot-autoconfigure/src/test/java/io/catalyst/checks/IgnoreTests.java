package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static io.catalyst.checks.Findings.sound;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RestController;

class IgnoreTests {
    private static final String IGNORE = "catalyst.warnings.ignore=";

    @Test
    void aWarningPrintsTheEntryThatDropsIt() {
        assertThat(failure(Shop.class, IGNORE + "any-args:Shop#hats"))
                .singleElement()
                .asString()
                .startsWith("[any-args] Shop#caps")
                .endsWith("add any-args:Shop#caps to catalyst.warnings.ignore.");
        assertThat(answer("GET /shop/caps", Shop.class, IGNORE + "any-args:Shop#hats,any-args:Shop#caps"))
                .isEqualTo("200 caps");
    }

    @Test
    void aClassStandsForItsMethods() {
        sound(Shop.class, IGNORE + "any-args:Shop");
    }

    @Test
    void anotherPlaceOrIdDropsNothing() {
        assertThat(failure(Shop.class, IGNORE + "any-args:Sho,any-args:hop,any-args:Shop#hat,any-args:,no-route:Shop"))
                .hasSize(2);
    }

    @Test
    void aLineNumberIsNoPartOfThePlace() {
        assertFound(failure(Lost.class), "add unknown-target:IgnoreTests.Lost#go to");
        sound(Lost.class, IGNORE + "unknown-target:IgnoreTests.Lost#go");
        sound(Lost.class, IGNORE + "unknown-target:Lost");
    }

    @Test
    void anUnknownIdBeforeAPlaceStopsStartUp() {
        assertFound(failure(Shop.class, IGNORE + "any-arg:Shop"), "\"any-arg\", which is not the id of a warning");
    }

    @RestController
    static class Shop {
        @Local
        String hats() {
            return "hats";
        }

        @Local
        String caps() {
            return "caps";
        }
    }

    @RestController
    static class Lost {
        @GET("")
        void go(Context c) {
            c.forward("nowhere");
        }
    }
}
