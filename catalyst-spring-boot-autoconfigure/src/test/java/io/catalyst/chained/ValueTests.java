package io.catalyst.chained;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.Link;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** How the links' values reach a chained mapping. */
class ValueTests {
    @AutoClose
    static final TestApp APP = TestApp.start(
            Owners.class,
            Pets.class,
            Menu.class,
            "server.servlet.session.tracking-modes=cookie",
            "catalyst.warnings.fail=true");

    private static Reply post(String target, String form) {
        return APP.call("POST " + target).body(Call.FORM, form).send();
    }

    @Test
    void aPlainParameterIsUntouchedByTheRequest() {
        assertThat(post("/owners/1/plain", "name=Eve")).hasToString("200 Ann 1, Ann 1");
    }

    @ParameterizedTest
    @CsvSource({"bound", "valid", "from"})
    void aFormIsBoundOntoTheValueWithinItsAllowedFields(String way) {
        assertThat(post("/owners/1/" + way, "name=Bea&id=9")).hasToString("200 Bea 1 0");
        assertThat(post("/owners/1/" + way, "name=")).hasToString("200  1 1");
    }

    @Test
    void neitherAPathVariableNorAHeaderIsBoundOntoIt() {
        assertThat(APP.call("POST /owners/1/named/Eve").header("Name", "Eve").send())
                .hasToString("200 Ann 1");
    }

    @Test
    void aModelMethodTakesIt() {
        assertThat(APP.get("/owners/1/pets?name=Eve")).hasToString("200 pets of Ann 1, menu 1");
    }

    @Test
    void aModelMethodThatDoesWithoutItLetsNoRequestPass() {
        assertThat(APP.get("/owners/0/pets").status()).isEqualTo(404);
    }

    @Test
    void aFlashOfItsNameIsShownButNeverBoundOnto() {
        String session = post("/owners/1/refuse", "name=Typed").cookie();
        assertThat(APP.call("GET /owners/1/shown").header("Cookie", session).send())
                .hasToString("200 Typed 0, Ann 1");
        session = post("/owners/1/refuse", "name=Typed").cookie();
        assertThat(APP.call("POST /owners/1/shown").header("Cookie", session).send())
                .hasToString("200 Ann 1, Ann 1");
    }

    @Test
    void aBodyThatALinkHasReadIsStillThereForTheMethod() {
        assertThat(APP.call("POST /owners/1/signed")
                        .body("application/json", "{\"name\":\"Zoë\"}")
                        .send())
                .hasToString("200 {name=Zoë} {name=Zoë}");
        assertThat(post("/owners/1/signed/form", "name=Zo%C3%AB")).hasToString("200 Zoë");
    }

    static class Owner {
        private final int id;
        private @NotBlank String name;

        Owner(int id, String name) {
            this.id = id;
            this.name = name;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        @Override
        public String toString() {
            return name + " " + id;
        }
    }

    @RestController
    @Chained("owner")
    static class Owners {
        @ModelAttribute("kinds")
        List<String> kinds() {
            return List.of("cat");
        }

        @InitBinder({"owner", "form"})
        void editable(WebDataBinder binder) {
            binder.setAllowedFields("name");
        }

        @Link("owners")
        Optional<Owner> owner(int id) {
            return Optional.of(new Owner(id, "Ann")).filter(any -> id > 0);
        }

        @PostMapping("/owners/{ownerId}/plain")
        String plain(Owner owner, Model model) {
            return owner + ", " + model.getAttribute("owner");
        }

        @PostMapping("/owners/{id}/bound")
        String bound(@Valid @ModelAttribute Owner owner, BindingResult errors) {
            return owner + " " + errors.getErrorCount();
        }

        @PostMapping("/owners/{id}/valid")
        String valid(@Valid Owner owner, BindingResult errors) {
            return bound(owner, errors);
        }

        @PostMapping("/owners/{id}/from")
        String from(@From("owner") @Valid @ModelAttribute("form") Owner owner, BindingResult errors) {
            return bound(owner, errors);
        }

        @PostMapping("/owners/{id}/named/{name}")
        String named(@ModelAttribute Owner owner) {
            return owner.toString();
        }

        @PostMapping("/owners/{id}/refuse")
        ModelAndView refuse(@RequestParam String name, RedirectAttributes redirect) {
            redirect.addFlashAttribute("owner", new Owner(0, name));
            return new ModelAndView("redirect:/owners/{id}/shown");
        }

        @RequestMapping("/owners/{id}/shown")
        String shown(Model model, Owner owner) {
            return model.getAttribute("owner") + ", " + owner;
        }

        @Chained("owner")
        @Link("signed")
        void signed(Context c) throws IOException {
            c.stash("read", c.req().bodyData());
        }

        @Chained("signed")
        @PostMapping("/owners/{id}/signed")
        String body(Context c, @RequestBody Map<String, String> body) {
            return c.stash().get("read") + " " + body;
        }

        @Chained("signed")
        @PostMapping("/owners/{id}/signed/form")
        String form(@RequestParam String name) {
            return name;
        }
    }

    @RestController
    static class Pets {
        @ModelAttribute("known")
        boolean known(Optional<Owner> owner) {
            return owner.isPresent();
        }

        @ModelAttribute("heading")
        String heading(Owner owner) {
            return "pets of " + owner;
        }

        @Chained("/owners/owner")
        @GetMapping("/owners/{id}/pets")
        String list(Model model, @RequestAttribute int menus) {
            return model.getAttribute("heading") + ", menu " + menus;
        }
    }

    /** Applies to the link's controller and to the method's, and runs once. */
    @ControllerAdvice
    static class Menu {
        @ModelAttribute
        void count(HttpServletRequest request) {
            request.setAttribute("menus", request.getAttribute("menus") instanceof Integer runs ? runs + 1 : 1);
        }
    }
}
