package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.core.convert.ConversionService;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** An action finds the request attributes that Spring's mapping and its own interceptors set. */
class AttributeTwinTests {

    /** A route is no {@code PathPattern}. */
    private static final List<String> OF_PATTERNS =
            List.of(HandlerMapping.BEST_MATCHING_PATH_PATTERN_ATTRIBUTE, HandlerMapping.MATRIX_VARIABLES_ATTRIBUTE);

    @Test
    void withSpringsInterceptorsAlone() {
        try (TestApp app = TestApp.start(Twins.class, Attributes.class)) {
            assertThat(Twins.both(app, "GET /attributes/names").text())
                    .contains(
                            ConversionService.class.getName(),
                            ResourceUrlProvider.class.getName(),
                            HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        }
    }

    @Test
    void withAnInterceptorOfTheApplication() {
        try (TestApp app = TestApp.start(Twins.class, Attributes.class, Marking.class)) {
            assertThat(Twins.both(app, "GET /attributes/names").text())
                    .contains(ConversionService.class.getName(), ResourceUrlProvider.class.getName(), "marked");
        }
    }

    @Test
    void aPreflightHasThemToo() {
        try (TestApp app = TestApp.start(Twins.class, Attributes.class, Telling.class)) {
            Twins.both(
                    app,
                    "OPTIONS /attributes/names",
                    call -> call.header("Origin", "https://example.org")
                            .header("Access-Control-Request-Method", "GET"));
            await().untilAsserted(
                            () -> assertThat(app.bean(Telling.class).exposed).containsExactly(true, true));
        }
    }

    @Test
    void aVersionResolverGetsTheRequestItself() {
        try (TestApp app = TestApp.start(Twins.class, Attributes.class, Versions.class)) {
            assertThat(Twins.both(app, "GET /attributes/names").status()).isEqualTo(200);
        }
    }

    static class Versions implements WebMvcConfigurer {
        @Override
        public void configureApiVersioning(ApiVersionConfigurer versions) {
            versions.addSupportedVersions("1")
                    .useVersionResolver(request -> request instanceof ServletRequestWrapper ? "2" : "1");
        }
    }

    static class Telling implements Filter {

        final List<Boolean> exposed = new CopyOnWriteArrayList<>();

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            chain.doFilter(request, response);
            exposed.add(request.getAttribute(ConversionService.class.getName()) != null);
        }
    }

    @CrossOrigin
    @RestController
    static class Attributes {
        @Twin
        List<String> names(HttpServletRequest request) {
            return Collections.list(request.getAttributeNames()).stream()
                    .filter(name ->
                            name.matches("marked|.*\\.(HandlerMapping\\..*|ConversionService|ResourceUrlProvider)"))
                    .filter(name -> !OF_PATTERNS.contains(name))
                    .sorted()
                    .toList();
        }
    }

    static class Marking implements WebMvcConfigurer, HandlerInterceptor {
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this);
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            request.setAttribute("marked", true);
            return true;
        }
    }
}
