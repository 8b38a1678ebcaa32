package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.GET;
import io.catalyst.support.TestApp;
import jakarta.validation.constraints.Min;
import java.lang.ref.WeakReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Scope;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class ScopeTests {
    private static volatile WeakReference<Object> seen;

    @ParameterizedTest
    @ValueSource(classes = {PerRequest.class, Prototype.class})
    void noControllerOutlivesItsRequest(Class<?> controller) throws InterruptedException {
        try (TestApp app = TestApp.start(controller)) {
            assertThat(app.get("/scoped?n=1")).hasToString("200 1");
            for (int i = 0; i < 50 && seen.get() != null; i++) {
                Thread.sleep(20);
                System.gc();
            }
            assertThat(seen.get()).isNull();
            assertThat(app.get("/scoped?n=2")).hasToString("200 2");
        }
    }

    @RestController
    @Scope("request")
    static class PerRequest {
        @GET("/scoped")
        String use(@RequestParam @Min(1) int n) {
            seen = new WeakReference<>(this);
            return "" + n;
        }
    }

    @Scope("prototype")
    static class Prototype extends PerRequest {}
}
