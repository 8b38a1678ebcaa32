package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.convert.ConversionService;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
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
