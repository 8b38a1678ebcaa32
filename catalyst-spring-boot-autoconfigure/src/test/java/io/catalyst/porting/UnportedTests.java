package io.catalyst.porting;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Action;
import io.catalyst.ActionRole;
import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.Auto;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.Private;
import io.catalyst.annotation.Unported;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@ExtendWith(OutputCaptureExtension.class)
class UnportedTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Root.class,
            Docs.class,
            Admin.class,
            Rules.class,
            TestApp.SECURITY,
            TestApp.ACTUATOR,
            "catalyst.unported.except=/login",
            "spring.web.resources.static-locations=classpath:/site/",
            "management.endpoints.web.exposure.include=catalyst");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /docs              | 200 docs
            GET /docs/api          | 421
            GET /docs/api/         | 421
            POST /docs/api?a=%E9   | 421
            GET /page/1/edit       | 421
            GET /admin/ported      | 421
            GET /docs/either       | 421
            GET /docs/either?java  | 200 java
            POST /anything         | 421
            GET /stock             | 200 stock
            GET /app.css           | 200
            GET /login             | 200
            GET /docs/link         | 200 http://app.test/page/1/edit
            GET /docs/forward      | 500
            GET /docs/visit        | 500
            """)
    void onlyAWholeFlowRunsInJava(String line, String answer) {
        assertThat(APP.call(line).send().toString()).startsWith(answer);
    }

    @Test
    void theAnswerComesWithTheBodyUnread() {
        assertThat(APP.call("POST /docs/api")
                        .header("Content-Type", Call.FORM)
                        .header("Content-Length", 1000)
                        .send()
                        .status())
                .isEqualTo(421);
    }

    @Test
    void theAnswerComesBeforeSecurityWithoutTheEncodingFilterToo() {
        try (TestApp app =
                TestApp.start(Docs.class, Rules.class, TestApp.SECURITY, "catalyst.encoding.enabled=false")) {
            assertThat(app.call("POST /docs/api").send().status()).isEqualTo(421);
        }
    }

    @Test
    void whatNothingTakesIsForPerlToo(CapturedOutput output) {
        try (TestApp app = TestApp.start(
                Docs.class,
                "spring.web.resources.static-locations=classpath:/site/",
                "catalyst.debug=true",
                "spring.servlet.multipart.max-request-size=1B")) {
            for (String line : List.of("GET /nothing", "PUT /docs", "GET /docs//x")) {
                assertThat(app.call(line).send().status()).as(line).isEqualTo(421);
            }
            assertThat(app.call("POST /nothing")
                            .multipart("name=\"a\"\r\n\r\n1")
                            .send()
                            .status())
                    .isEqualTo(421);
            assertThat(app.get("/app.css").status()).isEqualTo(200);
        }
        assertThat(output.getAll())
                .contains(
                        "Left to port: 3 of 9 actions, in 3 of 8 routes",
                        "[unported-target] UnportedTests.Docs#forward",
                        "calls visit(\"edit\"), which would fail. /docs/page is @Unported");
    }

    @Test
    void actuatorExplainsAndCounts() {
        assertThat(APP.get("/actuator/catalyst?path=/page/1/edit").text())
                .startsWith("{\"outcome\":\"match\",\"ported\":false,\"route\":\"/page/{id}/edit\"");
        assertThat(APP.get("/actuator/catalyst").json().get("unported").asInt()).isEqualTo(5);
    }

    @RestController
    static class Root {
        @Private
        @ActionName("default")
        @Unported
        void fallback() {}

        @GetMapping("/stock")
        String stock() {
            return "stock";
        }
    }

    @RestController
    static class Docs {
        @Path
        @Args
        @GET
        String all() {
            return "docs";
        }

        @Local
        @Unported("App::Controller::Docs::api")
        void api() {}

        @Link
        @Unported
        void page(long id) {}

        @Chained("page")
        @GET("edit")
        String edit() {
            return "SECRET";
        }

        @GET("either")
        @Unported
        void perl() {}

        @GET("either")
        @ActionClass(Asked.class)
        String java() {
            return "java";
        }

        @GET("link")
        String link(Context c) {
            return c.uriForAction("/docs/edit", List.of(1)).toString();
        }

        @GET("forward")
        void forward(Context c) {
            c.forward("api");
        }

        @GET("visit")
        void visit(Context c) {
            c.visit("edit", List.of(1), List.of());
        }
    }

    @RestController
    static class Admin {
        @Auto
        @Unported
        void check() {}

        @GET("ported")
        String ported() {
            return "SECRET";
        }
    }

    static class Asked implements ActionRole {
        @Override
        public boolean matches(Action action, Request request) {
            return request.param("java") != null;
        }
    }

    static class Rules {
        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.authorizeHttpRequests(rules -> rules.requestMatchers("/admin/**", "/docs/api")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }
    }
}
