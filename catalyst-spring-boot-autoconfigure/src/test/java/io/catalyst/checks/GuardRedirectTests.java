package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.failure;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Auto;
import io.catalyst.annotation.Begin;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import java.security.Principal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

class GuardRedirectTests {
    @ParameterizedTest
    @ValueSource(
            classes = {
                Ternary.class,
                Variable.class,
                Held.class,
                Joined.class,
                Built.class,
                Looped.class,
                Helped.class,
                Lambda.class,
                Inherited.class
            })
    void aGuardThatReturnsThePrefixStopsStartUp(Class<?> controller) {
        assertThat(failure(controller, "catalyst.warnings.fail=false"))
                .singleElement()
                .asString()
                .startsWith(controller.getSimpleName() + "#guard returns \"")
                .contains(":/door", "new ModelAndView(");
    }

    @Test
    void aModelAndViewRedirects() {
        assertThat(answer("GET /mended", Mended.class)).isEqualTo("302 /door");
        assertThat(answer("GET /mended?key=1", Mended.class)).isEqualTo("200 inside");
    }

    @Test
    void aGuardMayCompareWithThePrefixAndASegmentMayCarryIt() {
        assertThat(answer("GET /word/redirect:x", Comparing.class)).isEqualTo("200 was redirect:");
        assertThat(answer("GET /word/forward:x", Comparing.class)).isEqualTo("200 forward:x");
    }

    @RestController
    static class Ternary {
        @Auto
        String guard(Principal user) {
            return user != null ? null : "redirect:/door";
        }
    }

    @RestController
    static class Variable {
        @Begin
        Object guard(Principal user) {
            String view = "forward:/door";
            if (user != null) {
                view = null;
            }
            return view;
        }
    }

    @RestController
    static class Held {
        @Link
        Optional<String> guard(long id) {
            return id > 0 ? Optional.empty() : Optional.of("redirect:/door");
        }
    }

    @RestController
    static class Joined {
        @Link
        String guard(long id) {
            String start = "redirect:/door?id=" + id;
            return start + "&again";
        }
    }

    @RestController
    static class Built {
        @Link
        String guard(long id) {
            return new StringBuilder().append("redirect:/door/").append(id).toString();
        }
    }

    @RestController
    static class Looped {
        @Auto
        String guard(String... args) {
            String view = null;
            for (String arg : args) {
                if (!arg.isEmpty()) {
                    view = "redirect:/door";
                }
            }
            return view;
        }
    }

    @RestController
    static class Helped {
        @Auto
        String guard() {
            return door();
        }

        private String door() {
            return "redirect:/door";
        }
    }

    @RestController
    static class Lambda {
        @Auto
        String guard(Principal user) {
            return Optional.ofNullable(user).map(Principal::getName).orElseGet(() -> "redirect:/door");
        }
    }

    @RestController
    static class Inherited extends Ternary {}

    @RestController
    static class Mended {
        @Auto
        ModelAndView guard(@RequestParam(required = false) String key) {
            return key == null ? new ModelAndView("redirect:/door") : null;
        }

        @GET("")
        String inside() {
            return "inside";
        }
    }

    @RestController
    static class Comparing {
        @Link
        String word(String text) {
            String result = "redirect:";
            if (text.startsWith(result)) {
                return "was " + result;
            }
            result = text;
            return result;
        }

        @Chained("word")
        @GET("")
        String show(@From("word") String word) {
            return word;
        }
    }
}
