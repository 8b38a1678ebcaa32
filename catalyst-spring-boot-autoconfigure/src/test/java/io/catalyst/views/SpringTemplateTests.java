package io.catalyst.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.FragmentsRendering;
import org.springframework.web.servlet.view.json.JacksonJsonView;

/** What a view sees that Spring renders after the flow. */
class SpringTemplateTests {
    @AutoClose
    static final TestApp APP = TestApp.start("spring.thymeleaf.prefix=classpath:/views/", Poems.class, Feeds.class);

    @ParameterizedTest
    @CsvSource({
        "name,stashed",
        "later,late",
        "fragments,stashed",
        "modelled,modelled",
        "action,modelled",
        "actionLater,stashed"
    })
    void aTemplateSeesTheStashAndTheContextBeneathItsModel(String page, String note) {
        assertThat(APP.get("/poems/" + page).text().trim()).isEqualTo("Verses " + note + " " + page);
    }

    @Test
    void aRedirectGetsNeither() {
        assertThat(APP.get("/poems/away").header("Location")).endsWith("/done");
    }

    @Test
    void aViewThatSerialisesItsModelGetsNeither() {
        assertThat(APP.get("/poems/feed")).hasToString("200 {\"own\":1}");
    }

    @Test
    void theTargetOfAServletForwardGetsNeither() {
        assertThat(APP.get("/poems/onward")).hasToString("200 null");
    }

    @Test
    void theStashReplacesNoAttributeOfTheRequest() {
        assertThat(APP.get("/poems/attribute").text()).startsWith("Own stashed");
    }

    static class Feeds {
        @Bean
        JacksonJsonView feed() {
            return new JacksonJsonView();
        }
    }

    @Controller
    @Chained("poems")
    static class Poems {
        @Link("poems")
        void poems(Context c) {
            c.stash("title", "Verses").stash("note", "stashed");
        }

        @GetMapping("/poems/name")
        String name() {
            return "chained/page";
        }

        @GetMapping("/poems/later")
        Callable<String> later(Context c) {
            return () -> {
                c.stash("note", "late");
                return "chained/page";
            };
        }

        @GetMapping("/poems/fragments")
        FragmentsRendering fragments() {
            return FragmentsRendering.fragment("chained/page").build();
        }

        @GetMapping("/poems/modelled")
        String modelled(Model model) {
            model.addAttribute("note", "modelled");
            return "chained/page";
        }

        @GetMapping("/poems/attribute")
        String attribute(HttpServletRequest request) {
            request.setAttribute("title", "Own");
            return "chained/page";
        }

        @GetMapping("/poems/away")
        String away() {
            return "redirect:/done";
        }

        @GetMapping("/poems/feed")
        ModelAndView feed() {
            return new ModelAndView("feed", "own", 1);
        }

        @GetMapping("/poems/onward")
        String onward() {
            return "forward:/plain";
        }

        @Chained
        @GetMapping("/plain")
        @ResponseBody
        String plain(HttpServletRequest request) {
            return String.valueOf(request.getAttribute("title"));
        }

        @GET("action")
        ModelAndView action() {
            return new ModelAndView("chained/page", "note", "modelled");
        }

        @GET("actionLater")
        Callable<ModelAndView> actionLater() {
            return () -> new ModelAndView("chained/page");
        }
    }
}
