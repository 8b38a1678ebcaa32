package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Private;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.WebUtils;

/** Each controller has its own model, though the actions of several run for one request. */
class ModelTwinTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Twins.class,
            Shop.class,
            Staff.class,
            Survey.class,
            Remarks.class,
            Reports.class,
            Purges.class,
            Failing.class,
            Flash.class,
            Counting.class,
            Adapter.class);

    record Site(String name) {}

    record Remark(@NotBlank String text) {}

    private static String inSession(String... paths) {
        String cookie = APP.get("/flash/peek").cookie();
        return Stream.of(paths)
                .map(path ->
                        APP.call("GET " + path).header("Cookie", cookie).send().text())
                .toList()
                .get(paths.length - 1);
    }

    @Test
    void aControllersModelMethodRunsThoughAnEarlierOneHadItsName() {
        assertThat(Twins.both(APP, "GET /shop/staff/show").status()).isEqualTo(403);
    }

    @Test
    void sessionAttributesAreThoseOfTheirOwnController() {
        assertThat(Twins.both(APP, "GET /shop/survey/bind?name=admin").header("Set-Cookie"))
                .isNull();
        assertThat(Twins.both(APP, "GET /shop/survey/add").header("Set-Cookie")).isNull();
        for (String side : List.of("", "/stock")) {
            assertThat(inSession(side + "/shop/fill", side + "/shop/survey/finish", "/flash/peek"))
                    .isEqualTo("cart=Site[name=full] note=null");
        }
    }

    @Test
    void theSessionIsOpenedBeforeTheBodyIsSent() {
        assertThat(Twins.both(APP, "GET /shop/start").cookie()).startsWith("JSESSIONID=");
        assertThat(APP.get("/shop/fill").cookie()).startsWith("JSESSIONID=");
    }

    @Test
    void whatAnActionAddsIsNotBuiltFromTheRequestLater() {
        assertThat(APP.get("/owner/name?name=admin")).hasToString("200 reader");
        assertThat(APP.get("/returned/title?name=admin")).hasToString("200 returned");
        assertThat(APP.get("/nobody/absent?name=admin").status()).isEqualTo(404);
        assertThat(APP.get("/fixed/unbound?name=admin")).hasToString("200 reader");
    }

    @Test
    void noModelMethodRunsAfterOneHasFailed() {
        assertThat(APP.get("/stock/failing/show?name=admin")).hasToString("409 null");
        Reply action = APP.get("/failing/show?name=admin");
        assertThat(action).hasToString("409 null");
        assertThat(action.header("X-End")).isEqualTo("ran");
    }

    @Test
    void aLateResultSeesTheOtherModelsAndStoresNothingIfItFails() {
        assertThat(APP.get("/lender/later")).hasToString("200 page lent");
        for (String side : List.of("", "/stock")) {
            assertThat(inSession(side + "/failing/broken?fine=1", "/flash/peek"))
                    .startsWith("cart=null");
        }
    }

    @RestController
    @SessionAttributes("cart")
    static class Failing {
        @Twin
        Callable<String> broken(Model model) {
            model.addAttribute("cart", "lost");
            return () -> {
                throw new IllegalStateException();
            };
        }

        @ModelAttribute("site")
        Site site(@RequestParam Optional<String> fine) {
            return new Site(fine.orElseThrow(IllegalStateException::new));
        }

        @ModelAttribute
        void use(@ModelAttribute("site") Site site, HttpServletRequest request) {
            request.setAttribute("used", site);
        }

        @Twin
        void show() {}

        @Private
        void end(Response res) {
            res.header("X-End", "ran");
        }

        @ExceptionHandler
        ResponseEntity<String> failed(IllegalStateException failure, HttpServletRequest request) {
            return ResponseEntity.status(409).body(String.valueOf(request.getAttribute("used")));
        }
    }

    public static class Editable {
        private String name = "reader";

        public void setName(String name) {
            this.name = name;
        }
    }

    @Test
    void anAdviceRunsOnceAndEveryControllerSeesWhatItGave() {
        assertThat(Twins.both(APP, "GET /shop/survey/advised")).hasToString("200 1 put");
    }

    @Test
    void aBindingResultIsThatOfTheParameterBeforeIt() {
        assertThat(Twins.both(APP, "POST /remarks/add", call -> call.body("application/json", "{}")))
                .hasToString("200 remark 1");
    }

    @Test
    void noBinderIsMadeForAnAttributeThatNoViewShows() {
        assertThat(Twins.both(APP, "POST /reports/save", call -> call.body("application/json", "{\"text\":\"a\"}")))
                .hasToString("200 saved");
    }

    @Test
    void anActionIsNeverAModelMethod() {
        assertThat(APP.get("/purges/count")).hasToString("200 0");
        assertThat(APP.get("/purges/count")).hasToString("200 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/stock/flash/view",
                "/flash/view",
                "/stock/flash/entity",
                "/flash/entity",
                "/flash/facade",
                "/flash/mixed"
            })
    void theFlashWaitsForTheRedirectsTargetAndComesOnce(String path) {
        assertThat(inSession(path, "/flash/other", "/flash/peek")).endsWith("note=saved");
        assertThat(inSession(path, "/flash/peek", "/flash/peek")).endsWith("note=null");
    }

    @Test
    void whatIsSetOnSpringsAdapterCounts() {
        for (String side : List.of("", "/stock")) {
            assertThat(inSession(side + "/flash/locked")).isEqualTo("true");
            assertThat(APP.get(side + "/flash/empty").header("Cache-Control")).isEqualTo("max-age=7");
        }
    }

    @RestController
    @SessionAttributes("cart")
    static class Shop {
        @ModelAttribute("site")
        Site site() {
            return new Site("shop");
        }

        @Private
        void auto() {}

        @Private
        void end() {}

        @Twin
        String fill(Model model) {
            model.addAttribute("cart", new Site("full"));
            return "ok";
        }

        @Twin
        ModelAndView start() {
            return new ModelAndView(ResultTwinTests.PAGE, "cart", "new");
        }

        @Chained
        @CaptureArgs
        @ModelAttribute("owner")
        Site nobody() {
            return null;
        }

        @Chained
        @CaptureArgs
        @ModelAttribute(name = "owner", binding = false)
        Editable fixed() {
            return new Editable();
        }

        @Chained
        @CaptureArgs
        void lender(Model model) {
            model.addAttribute("a", "lent");
        }

        @Chained
        @CaptureArgs
        void owner(Map<String, Object> model) {
            model.putIfAbsent("owner", new Site("reader"));
        }

        @Chained
        @CaptureArgs
        @ModelAttribute("owner")
        Site returned() {
            return new Site("returned");
        }
    }

    @CatalystController(namespace = "shop/staff")
    @ResponseBody
    static class Staff {
        @ModelAttribute("site")
        Site site() {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }

        @Twin
        String show(@ModelAttribute(name = "site", binding = false) Site site) {
            return site.name();
        }
    }

    @CatalystController(namespace = "shop/survey")
    @SessionAttributes("answers")
    @ResponseBody
    static class Survey {
        @Twin
        String bind(@ModelAttribute("cart") Site cart) {
            return cart.name();
        }

        @Twin
        String add(Model model) {
            model.addAttribute("cart", "not mine");
            return "ok";
        }

        @Twin
        String finish(SessionStatus status) {
            status.setComplete();
            return "ok";
        }

        @Twin
        String advised(Model model, @RequestAttribute int runs) {
            return runs + " " + model.getAttribute("advice");
        }

        @Chained("/shop/nobody")
        String absent(@ModelAttribute("owner") Site owner) {
            return String.valueOf(owner);
        }

        @Chained("/shop/fixed")
        String unbound(@ModelAttribute("owner") Editable owner) {
            return owner.name;
        }

        @Chained("/shop/lender")
        Callable<ModelAndView> later() {
            return () -> new ModelAndView(ResultTwinTests.PAGE);
        }

        @Chained("/shop/owner")
        String name(@ModelAttribute(name = "owner", binding = false) Site owner) {
            return owner.name();
        }

        @Chained("/shop/returned")
        String title(@ModelAttribute(name = "owner", binding = false) Site owner) {
            return owner.name();
        }
    }

    @ControllerAdvice(assignableTypes = {Shop.class, Survey.class})
    static class Counting {
        @ModelAttribute
        void count(Model model, HttpServletRequest request) {
            request.setAttribute("runs", request.getAttribute("runs") instanceof Integer runs ? runs + 1 : 1);
            model.addAttribute("advice", "put");
        }
    }

    @RestController
    static class Remarks {
        @Private
        void auto(@ModelAttribute Remark remark, @ModelAttribute Site site) {}

        @Twin
        String add(@Valid @RequestBody Remark remark, BindingResult errors) {
            return errors.getObjectName() + " " + errors.getErrorCount();
        }
    }

    @RestController
    static class Purges {
        private int purged;

        @Local
        @POST
        @ModelAttribute("purged")
        Integer purge() {
            return ++purged;
        }

        @Local
        Callable<Integer> count() {
            int before = purged;
            return () -> before;
        }
    }

    @RestController
    static class Reports {

        @ModelAttribute
        Site site() {
            return new Site("s");
        }

        @InitBinder
        void init(WebDataBinder binder) {
            binder.setValidator(org.springframework.validation.Validator.forType(Remark.class, (remark, errors) -> {}));
        }

        @Twin
        String save(@Valid @RequestBody Remark remark) {
            return "saved";
        }
    }

    @RestController
    static class Flash {
        @Twin
        ModelAndView view(RedirectAttributes to) {
            to.addFlashAttribute("note", "saved");
            return new ModelAndView("redirect:/flash/peek");
        }

        @Twin
        ResponseEntity<Void> entity(RedirectAttributes to) {
            to.addFlashAttribute("note", "saved");
            return ResponseEntity.status(303).header("Location", "/flash/peek").build();
        }

        @Local
        void facade(Response res, RedirectAttributes to) {
            to.addFlashAttribute("note", "saved");
            res.redirect("/flash/peek");
        }

        @Local
        ModelAndView mixed(Context c) {
            c.flash().put("note", "saved");
            return new ModelAndView("redirect:/flash/peek");
        }

        @Local
        String peek(HttpSession session, Model model) {
            return "cart=" + session.getAttribute("cart") + " note=" + model.getAttribute("note");
        }

        @Local
        void other() {}

        @Twin
        void empty() {}

        @Twin
        String locked(HttpSession session) {
            return String.valueOf(Thread.holdsLock(WebUtils.getSessionMutex(session)));
        }
    }

    static class Adapter implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setSynchronizeOnSession(true);
                adapter.setCacheSeconds(7);
            }
            return bean;
        }
    }
}
