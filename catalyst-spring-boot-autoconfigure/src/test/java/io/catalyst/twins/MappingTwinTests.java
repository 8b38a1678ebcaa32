package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.OPTIONS;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.Private;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

class MappingTwinTests {

    @AutoClose
    static final TestApp APP =
            TestApp.start(Twins.class, Portal.class, Mixed.class, Config.class, "catalyst.trailing-slash=match");

    private static Set<String> allow(String line) {
        return Set.of(APP.call(line).send().header("Allow").split(", ?"));
    }

    @Test
    void optionsRunsOnlyAnActionThatNamesIt() {
        for (String side : List.of("", "/stock")) {
            assertThat(APP.call("OPTIONS " + side + "/portal/login").send()).hasToString("200");
            assertThat(allow("OPTIONS " + side + "/portal/login")).contains("GET", "HEAD", "POST", "DELETE", "OPTIONS");
        }
        assertThat(APP.call("OPTIONS /mixed/named").send()).hasToString("200 named");
        try (TestApp perl = TestApp.start(Portal.class, "catalyst.match-options=true")) {
            assertThat(perl.call("OPTIONS /portal/login").send()).hasToString("200 login form");
        }
    }

    @Test
    void patternsAreJudgedOnThePathAsItWasRouted() {
        assertThat(Twins.both(APP, "GET /portal/login")).hasToString("200 login form");
        assertThat(APP.get("/portal/login;jsessionid=1")).hasToString("200 login form");
        assertThat(APP.get("/portal/login;x").status()).isEqualTo(401);
        assertThat(APP.get("/mixed/keys/").status()).isEqualTo(401);
        assertThat(APP.call("GET /mixed/open;x")
                        .header("Origin", "https://example.org")
                        .send()
                        .header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void anUnsupportedApiVersionIsRefused() {
        assertThat(Twins.both(APP, "GET /portal/login", call -> call.header("X-Version", "9"))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aYieldingActionAnswersItsMethodBesideAHandlerMethod() {
        assertThat(APP.get("/acme/gadgets")).hasToString("200 list");
        assertThat(APP.call("POST /acme/gadgets").body(Call.FORM, "a=%C3%A9").send())
                .hasToString("200 added é");
        assertThat(APP.call("POST /acme/gadgets")
                        .body(Call.FORM, "a=%E9")
                        .send()
                        .status())
                .isEqualTo(400);
        assertThat(APP.call("POST /acme/gadgets").body("text/csv", "a").send()).hasToString("200 imported");
        assertThat(APP.call("OPTIONS /acme/widgets")
                        .header("Origin", "https://example.org")
                        .header("Access-Control-Request-Method", "POST")
                        .send()
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
    }

    @Test
    void allowListsTheMethodsOfBothAndARootDefaultTakesNo405() {
        for (String method : List.of("PUT", "OPTIONS")) {
            assertThat(allow(method + " /mixed"))
                    .isEqualTo(allow(method + " /stock/mixed"))
                    .contains("GET", "POST");
        }
        assertThat(APP.get("/nowhere")).hasToString("200 default");
        assertThat(APP.get("/only-post").status()).isEqualTo(405);
        assertThat(allow("PUT /only-post")).containsExactly("POST");
    }

    @RestController
    static class Portal {
        @Twin
        String login() {
            return "login form";
        }

        @Path
        String dashboard(String tab) {
            return "SECRET";
        }
    }

    @CatalystController(namespace = "", path = "mixed")
    @ResponseBody
    static class Mixed {
        @Private
        @GET
        @ActionName("default")
        String fallback() {
            return "default";
        }

        @Local
        @OPTIONS
        String named() {
            return "named";
        }

        @Local
        @Args(0)
        String keys() {
            return "SECRET";
        }

        @Path
        @GET
        String other(String name) {
            return "SECRET";
        }

        @Path
        @Args(0)
        @POST
        void add() {}

        @GetMapping({"/mixed", "/stock/mixed", "/{tenant}/gadgets", "/{tenant}/widgets"})
        String list() {
            return "list";
        }

        @PostMapping({"/stock/mixed", "/only-post"})
        void post() {}

        @PostMapping(path = "/{tenant}/gadgets", consumes = "text/csv")
        String csv() {
            return "imported";
        }

        @Chained
        @PathPart("")
        @CaptureArgs
        void tenant(String tenant) {}

        @Chained("tenant")
        @Args(0)
        @POST
        String gadgets(@RequestParam String a) {
            return "added " + a;
        }

        @Chained("tenant")
        @Args(0)
        @POST
        @CrossOrigin
        void widgets() {}
    }

    static class Config implements WebMvcConfigurer {
        @Override
        public void configureApiVersioning(ApiVersionConfigurer versions) {
            versions.useRequestHeader("X-Version").setVersionRequired(false).addSupportedVersions("1");
        }

        @Override
        public void addCorsMappings(CorsRegistry registry) {
            registry.addMapping("/mixed/open");
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                        @Override
                        public boolean preHandle(
                                HttpServletRequest request, HttpServletResponse response, Object handler) {
                            response.setStatus(401);
                            return false;
                        }
                    })
                    .addPathPatterns("/portal/**", "/mixed/keys")
                    .excludePathPatterns("/portal/login");
        }
    }
}
