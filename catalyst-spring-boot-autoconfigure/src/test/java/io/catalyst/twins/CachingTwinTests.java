package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The adapter's cacheSeconds reach only the answers that they reach in Spring. The rest keep Security's no-store. */
class CachingTwinTests {
    private static final TestApp APP = TestApp.start(Twins.class, Answers.class, Cached.class, TestApp.SECURITY);

    @AfterAll
    static void stop() {
        APP.close();
    }

    @ParameterizedTest
    @CsvSource({"entity, no-store", "text, no-store", "sent, no-store", "page, max-age=60"})
    void anActionIsCachedAsItsTwin(String name, String expected) {
        assertThat(Twins.both(APP, "GET /answers/" + name).header("Cache-Control"))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"body, no-store", "redirect, no-store", "view, max-age=60"})
    void ofTheContextsAnswersOnlyAViewIsCached(String name, String expected) {
        assertThat(APP.get("/answers/" + name).header("Cache-Control")).contains(expected);
    }

    @CatalystController
    static class Answers {
        @Twin
        ResponseEntity<String> entity() {
            return ResponseEntity.ok("private");
        }

        @Twin
        @ResponseBody
        String text() {
            return "private";
        }

        @Twin
        void sent(HttpServletResponse response) throws IOException {
            response.sendRedirect("/login");
        }

        @Twin
        ModelAndView page() {
            return new ModelAndView(
                    (model, request, response) -> response.getWriter().print("page"));
        }

        @GET("body")
        void body(Context c) {
            c.res().body("private");
        }

        @GET("redirect")
        void redirect(Context c) {
            c.res().redirect("/login");
        }

        @GET("view")
        void view(Context c) {
            c.forward("View::JSON");
        }
    }

    static class Cached implements BeanPostProcessor {
        @Bean
        SecurityFilterChain open(HttpSecurity http) {
            return http.authorizeHttpRequests(rules -> rules.anyRequest().permitAll())
                    .build();
        }

        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setCacheSeconds(60);
            }
            return bean;
        }
    }
}
