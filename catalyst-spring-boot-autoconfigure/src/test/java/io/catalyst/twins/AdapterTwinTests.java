package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** A request that Spring's adapter is set to refuse reaches no action. */
class AdapterTwinTests {

    @Test
    void anUnsupportedMethodIsRefused() {
        try (TestApp app = TestApp.start(Twins.class, Door.class, OnlyGet.class)) {
            assertThat(Twins.both(app, "GET /door/open")).hasToString("200 in");
            assertThat(Twins.both(app, "POST /door/open").status()).isEqualTo(405);
        }
    }

    @Test
    void aRequestWithoutTheRequiredSessionIsRefused() {
        try (TestApp app = TestApp.start(Twins.class, Door.class, OnlySessions.class)) {
            assertThat(Twins.both(app, "GET /door/open").status()).isEqualTo(500);
        }
    }

    @RestController
    static class Door {
        @Twin
        String open() {
            return "in";
        }
    }

    static class OnlyGet implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setSupportedMethods("GET");
            }
            return bean;
        }
    }

    static class OnlySessions implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setRequireSession(true);
            }
            return bean;
        }
    }
}
