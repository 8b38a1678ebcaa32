package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RestController;

class BlankFormTests {
    @Test
    void aBoundParameterOfALinksTypeIsANewObject() {
        assertFound(
                failure(Blank.class),
                "[blank-form] Blank#edit binds \"Hat hat\" onto a new object",
                "[blank-form] Blank#rename binds \"Hat hat\"");
    }

    @Test
    void fromIsItsRemedy() {
        assertThat(answer("POST /hat/7/from", Mended.class)).isEqualTo("200 7 grey");
    }

    @Test
    void aNewObjectMayStandBesideTheLinksValue() {
        assertThat(answer("POST /hat/7/copy?colour=red", Mended.class)).isEqualTo("200 7 grey, 0 red");
    }

    @Test
    void anAttributeThatALinkAddsIsNotNew() {
        assertThat(answer("POST /returned/7?colour=red", Mended.class)).isEqualTo("200 7 red");
        assertThat(answer("POST /added/7?colour=red", Mended.class)).isEqualTo("200 7 red");
    }

    @Test
    void aModelMethodDoesNotGetALinksValue() {
        assertFound(
                failure(Labelled.class, Advice.class),
                "[blank-form] Labelled#label is a @ModelAttribute method",
                "[blank-form] Advice#tint is a @ModelAttribute method");
        assertThat(answer("GET /added/7", Mended.class)).isEqualTo("200 grey");
    }

    static class Hat {
        private long size;
        private String colour = "grey";

        static Hat of(long size) {
            Hat hat = new Hat();
            hat.size = size;
            return hat;
        }

        public void setColour(String colour) {
            this.colour = colour;
        }

        @Override
        public String toString() {
            return size + " " + colour;
        }
    }

    @RestController
    static class Blank {
        @Link
        Optional<Hat> hat(long size) {
            return Optional.of(Hat.of(size));
        }

        @Chained("hat")
        @POST("")
        void edit(@ModelAttribute Hat hat) {}

        @Link
        @ModelAttribute("cap")
        Hat cap(long size) {
            return Hat.of(size);
        }

        @Chained("cap")
        @POST("")
        void rename(@ModelAttribute Hat hat) {}
    }

    @RestController
    static class Labelled {
        @Link
        Hat hat(long size) {
            return Hat.of(size);
        }

        @Chained("hat")
        @GET("")
        void show(Hat hat) {}

        @ModelAttribute("label")
        String label(Hat hat) {
            return hat.colour;
        }
    }

    @ControllerAdvice
    static class Advice {
        @ModelAttribute("tint")
        String tint(@ModelAttribute Hat hat) {
            return hat.colour;
        }
    }

    @RestController
    static class Mended {
        @Link
        Hat hat(long size) {
            return Hat.of(size);
        }

        @Chained("hat")
        @POST("from")
        String from(@From("hat") @ModelAttribute Hat hat) {
            return hat.toString();
        }

        @Chained("hat")
        @POST("copy")
        String copy(Hat old, @ModelAttribute("copy") Hat copy) {
            return old + ", " + copy;
        }

        @Link
        @ModelAttribute
        Hat returned(long size) {
            return Hat.of(size);
        }

        @Chained("returned")
        @POST("")
        String edit(@ModelAttribute Hat hat) {
            return hat.toString();
        }

        @Link
        Hat added(long size, Model model) {
            Hat hat = Hat.of(size);
            model.addAttribute("hat", hat).addAttribute("label", hat.colour);
            return hat;
        }

        @Chained("added")
        @POST("")
        String editAdded(@ModelAttribute Hat hat) {
            return hat.toString();
        }

        @Chained("added")
        @GET("")
        String label(Model model) {
            return (String) model.getAttribute("label");
        }
    }
}
