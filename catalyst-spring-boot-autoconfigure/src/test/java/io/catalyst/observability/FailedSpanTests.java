package io.catalyst.observability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.TestApp;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

class FailedSpanTests {

    @AutoClose
    private static final TestApp APP =
            TestApp.start(Failing.class, Spans.class, Rules.class, TestApp.ACTUATOR, TestApp.SECURITY);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /gone             | 410 | gone CLIENT_ERROR, server
            /advised          | 409 | advised CLIENT_ERROR, server
            /nested           | 409 | advised CLIENT_ERROR, nested CLIENT_ERROR, server
            /denied           | 403 | denied CLIENT_ERROR, server
            /items/1/action   | 404 | item CLIENT_ERROR, server
            /items/1/mapping  | 404 | item CLIENT_ERROR, server
            /items/2/mapping  | 409 | item SUCCESS, mapping CLIENT_ERROR, server
            /unavailable      | 503 | unavailable ERROR marked, server marked
            /broken           | 500 | broken ERROR marked, server marked
            /caught           | 200 | advised ERROR marked, caught SUCCESS, server
            """)
    void onlyAnExceptionThatIsNotAnsweredWithA4xxMarksASpan(String path, int status, String spans) {
        List<String> stopped = APP.bean(Spans.class).stopped;
        stopped.clear();
        assertThat(APP.get(path).status()).isEqualTo(status);
        await().untilAsserted(() -> assertThat(String.join(", ", stopped)).isEqualTo(spans));
    }

    static class Spans implements ObservationHandler<Observation.Context> {
        final List<String> stopped = new CopyOnWriteArrayList<>();

        @Override
        public boolean supportsContext(Observation.Context context) {
            return "catalyst.action".equals(context.getName()) || context instanceof ServerRequestObservationContext;
        }

        @Override
        public void onStop(Observation.Context context) {
            String name = context instanceof ServerRequestObservationContext
                    ? "server"
                    : StringUtils.getFilename(context.getContextualName()) + " "
                            + context.getLowCardinalityKeyValue("outcome").getValue();
            stopped.add(name + (context.getError() == null ? "" : " marked"));
        }
    }

    static class Rules {
        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.authorizeHttpRequests(rules -> rules.anyRequest().permitAll())
                    .build();
        }
    }

    @RestController
    static class Failing {
        @GET("/gone")
        void gone() {
            throw new ResponseStatusException(HttpStatus.GONE);
        }

        @GET("/advised")
        void advised() {
            throw new ArithmeticException();
        }

        @GET("/nested")
        void nested(Context c) {
            c.forward("advised");
        }

        @GET("/denied")
        void denied() {
            throw new AccessDeniedException("no");
        }

        @GET("/unavailable")
        void unavailable() {
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE);
        }

        @GET("/broken")
        void broken() {
            throw new IllegalStateException();
        }

        @GET("/caught")
        String caught(Context c) {
            try {
                return "" + c.forward("advised");
            } catch (ArithmeticException failure) {
                return "caught";
            }
        }

        @Link("items")
        void item(int id) {
            if (id == 1) {
                throw new ResponseStatusException(HttpStatus.NOT_FOUND);
            }
        }

        @Chained("item")
        @GET("action")
        String action() {
            return "found";
        }

        @Chained("item")
        @GetMapping("/items/{id}/mapping")
        void mapping() {
            throw new ArithmeticException();
        }

        @ExceptionHandler(ArithmeticException.class)
        ResponseEntity<String> conflict() {
            return ResponseEntity.status(409).body("conflict");
        }
    }
}
