package io.catalyst.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.GET;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An application that matches with AntPathMatcher guards its actions as it guards its mappings. */
class AntPatternTests {
    @Test
    void noSpellingOfAPathPassesAnInterceptor() {
        try (TestApp app = TestApp.start(Twins.class, Admin.class, Ant.class, "catalyst.trailing-slash=match")) {
            for (String path : List.of("/admin/keys", "/%61dmin/keys", "/admin/k%65ys")) {
                assertThat(Twins.both(app, "GET " + path).status()).isEqualTo(403);
            }
            assertThat(app.get("/%61dmin/keys/").status()).isEqualTo(403);
            assertThat(app.get("/admin/page/open;x").status()).isEqualTo(403);
            assertThat(app.get("/admin/page/op%65n")).hasToString("200 open");
        }
    }

    @RestController
    static class Admin {
        @Twin
        String keys() {
            return "secret";
        }

        @GET("page")
        String page(String name) {
            return name;
        }
    }

    static class Ant implements WebMvcConfigurer, HandlerInterceptor {
        @Override
        @SuppressWarnings("removal")
        public void configurePathMatch(PathMatchConfigurer paths) {
            paths.setPatternParser(null).setPathMatcher(new AntPathMatcher());
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this)
                    .addPathPatterns("/**/admin/keys", "/**/page/*")
                    .excludePathPatterns("/**/open");
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            response.setStatus(403);
            return false;
        }
    }
}
