package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static io.catalyst.checks.Findings.sound;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Auto;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Query;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

class ClassMappingTests {
    @Test
    void eachConditionOfTheClassIsNamed() {
        assertFound(
                failure(Conditional.class, "spring.mvc.apiversion.use.header=Version"),
                "[class-mapping] Conditional has a @RequestMapping with headers",
                "with params",
                "with version");
    }

    @Test
    void strictDoesNotStopOnThem() {
        sound(Conditional.class, "catalyst.warnings.fail=false", "catalyst.strict=true");
    }

    @Test
    void theConditionsHoldOnceTheActionsStateThem() {
        assertThat(answer("GET /staff/pay", Mended.class)).isEqualTo("404");
        assertThat(answer("GET /staff/pay?badge", Mended.class)).isEqualTo("403");
    }

    @RestController
    @CatalystController(path = "staff")
    @RequestMapping(headers = "Desk", params = "badge", version = "3")
    static class Conditional {
        @GET("pay")
        int pay() {
            return 9;
        }
    }

    @RestController
    @CatalystController(path = "staff")
    @RequestMapping("/staff")
    static class Mended {
        @Auto
        boolean atDesk(@RequestHeader(name = "Desk", required = false) String desk) {
            return desk != null;
        }

        @GET("pay")
        @Query("badge")
        int pay() {
            return 9;
        }
    }
}
