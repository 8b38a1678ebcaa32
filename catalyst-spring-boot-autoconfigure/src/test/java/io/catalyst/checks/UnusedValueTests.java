package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Auto;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.End;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.view.RenderView;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

class UnusedValueTests {
    @Test
    void aGuardsStringMustBeTaken() {
        assertFound(
                failure(Verdicts.class),
                "[unused-result] Verdicts#mood returns a String that nothing takes",
                "[unused-result] Verdicts#shop returns a String that nothing takes");
        assertThat(answer("GET /shop", Taken.class)).isEqualTo("200 shut");
        assertThat(answer("GET /state", Taken.class)).isEqualTo("200 open");
    }

    @Test
    void aModelMustBeRenderedOrRead() {
        assertFound(
                failure(Unrendered.class),
                "[unused-result] Unrendered#hats fills a Model that nothing renders",
                "Unrendered#caps fills a Model",
                "Unrendered#shop fills a Model");
        assertThat(answer("GET /named", Named.class)).isEqualTo("200 3 hats");
        assertThat(answer("GET /shop", Named.class)).isEqualTo("200 4");
        assertThat(answer("GET /rendered", Rendered.class, Pages.class, "catalyst.default-view=HTML"))
                .isEqualTo("200 5 hats");
    }

    @Test
    void renderViewNeverRendersTheStashOfAWrittenResult() {
        assertFound(
                failure(Rest.class),
                "[unused-result] Rest#hats fills the stash",
                "[unused-result] Rest#caps fills the stash");
        assertThat(answer("GET /plain/hats", Plain.class)).isEqualTo("200 {\"hats\":3}");
    }

    @Test
    void anEndpointsRedirectIsToldHowToRedirect() {
        assertFound(failure(Redirecting.class), "Return new ModelAndView(\"redirect:/hats\") instead");
        assertThat(answer("POST /named", Named.class)).isEqualTo("302 /hats");
    }

    @RestController
    static class Verdicts {
        @Auto
        String mood() {
            return "denied";
        }

        @Link
        String shop() {
            return "shut";
        }

        @Chained("shop")
        @GET("")
        void show(Context c) {
            c.res().status(204);
        }
    }

    @RestController
    static class Taken {
        @Link
        String shop() {
            return "shut";
        }

        @Chained("shop")
        @GET("")
        String show(@From("shop") String shop) {
            return shop;
        }

        @Link
        String state() {
            return "open";
        }

        @Chained("state")
        @GET("")
        Object read(Context c) {
            return c.state();
        }
    }

    @CatalystController
    static class Unrendered {
        @GET("hats")
        void hats(Model model) {
            model.addAttribute("count", 3);
        }

        @GET("caps")
        @ResponseBody
        String caps(ModelMap model) {
            model.put("count", 3);
            return "page";
        }

        @Link
        void shop(Model model) {
            model.addAttribute("count", 4);
        }

        @Chained("shop")
        @GET("")
        void show() {}
    }

    @CatalystController
    static class Named {
        @GET("")
        ModelAndView hats(Model model) {
            model.addAttribute("count", 3);
            return new ModelAndView(new Pages().page());
        }

        @POST("")
        ModelAndView order() {
            return new ModelAndView("redirect:/hats");
        }

        @Link
        void shop(Model model) {
            model.addAttribute("count", 4);
        }

        @Chained("shop")
        @GET("")
        @ResponseBody
        String show(Model model) {
            return String.valueOf(model.getAttribute("count"));
        }
    }

    @CatalystController
    static class Rendered {
        @GET("")
        void hats(Model model) {
            model.addAttribute("count", 5);
        }

        @End
        @ActionClass(RenderView.class)
        void render() {}
    }

    static class Pages {
        @Bean("rendered/hats")
        View page() {
            return (model, request, response) -> response.getWriter().print(model.get("count") + " hats");
        }
    }

    static class Stashing {
        @GET("hats")
        void hats(Context c) {
            c.stash("hats", 3);
        }

        @GET("caps")
        void caps(Context c) {
            c.stash().put("caps", 4);
        }

        @GET("own")
        void own(Context c) {
            c.stash("caps", 4).res().body("own");
        }

        @DELETE("")
        void clear(Context c) {
            c.res().status(204);
        }

        @End
        @ActionClass(RenderView.class)
        void render(Context c) {}
    }

    @RestController
    static class Rest extends Stashing {}

    @CatalystController
    static class Plain extends Stashing {}

    @CatalystController
    static class Redirecting {
        @POST("")
        String order() {
            return "redirect:/hats";
        }
    }
}
