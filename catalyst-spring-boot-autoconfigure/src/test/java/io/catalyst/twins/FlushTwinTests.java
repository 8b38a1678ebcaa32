package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A {@code ResponseEntity} is flushed, as Spring flushes it. */
class FlushTwinTests {

    @ParameterizedTest
    @ValueSource(strings = {"tomcat=true", TestApp.JETTY})
    void evenASmallEntityIsChunked(String server) {
        try (TestApp app = TestApp.start(Twins.class, Entities.class, server)) {
            Reply small = Twins.both(app, "GET /entities/ones?count=2");
            assertThat(small).hasToString("201 [1,1]");
            assertThat(small.header("Transfer-Encoding")).isEqualTo("chunked");
            assertThat(Twins.both(app, "GET /entities/ones?count=50000").bytes())
                    .hasSize(100_001);
            assertThat(Twins.both(app, "HEAD /entities/ones?count=2")).hasToString("201");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {LateFilter.class, LateInterceptor.class})
    void whatRunsLaterFindsItCommitted(Class<?> late) {
        try (TestApp app = TestApp.start(Twins.class, Entities.class, late)) {
            assertThat(Twins.both(app, "GET /entities/ones?count=2").header("X-Test"))
                    .isNull();
            assertThat(Twins.both(app, "GET /entities/empty").header("X-Test")).isEqualTo("late");
        }
    }

    @Test
    void aSmallEntityIsCompressedAsSpringsIs() {
        try (TestApp app = TestApp.start(Twins.class, Entities.class, "server.compression.enabled=true")) {
            assertThat(Twins.both(app, "GET /entities/ones?count=2", call -> call.header("Accept-Encoding", "gzip"))
                            .header("Content-Encoding"))
                    .isEqualTo("gzip");
        }
    }

    @RestController
    static class Entities {
        @Twin
        ResponseEntity<List<Integer>> ones(@RequestParam int count) {
            return ResponseEntity.status(201).body(Collections.nCopies(count, 1));
        }

        @Twin
        ResponseEntity<Void> empty() {
            return ResponseEntity.accepted().build();
        }
    }

    static class LateFilter implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            chain.doFilter(request, response);
            ((HttpServletResponse) response).setHeader("X-Test", "late");
        }
    }

    static class LateInterceptor implements WebMvcConfigurer, HandlerInterceptor {
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this);
        }

        @Override
        public void postHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView view) {
            response.setHeader("X-Test", "late");
        }
    }
}
