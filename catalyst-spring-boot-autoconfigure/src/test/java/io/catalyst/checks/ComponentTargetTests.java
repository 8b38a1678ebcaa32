package io.catalyst.checks;

import io.catalyst.Context;
import io.catalyst.InstancePerContext;
import io.catalyst.View;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;

class ComponentTargetTests {

    @Test
    void theTargetsOfViewsAndModelsAreVerified() {
        Findings.assertFound(
                Findings.failure(Pages.class, Page.class, Mailer.class, Beans.class),
                "/in-view",
                "/in-model",
                "/in-lambda",
                "/in-product");
    }

    @Test
    void aFindingDoesNotStopAStrictApplication() {
        Findings.sound(Pages.class, Page.class, Mailer.class, "catalyst.warnings.fail=false", "catalyst.strict=true");
    }

    @CatalystController(namespace = "pages")
    static class Pages {
        @GET("show")
        void show(Context c) {
            c.res().body("shown");
        }
    }

    static class Page implements View {
        @Override
        public void process(Context c) {
            c.uriForAction("show");
            c.uriForAction("/in-view");
        }
    }

    static class Mailer {
        void send(Context c) {
            c.forward("/in-model");
        }
    }

    record Menu(Context c) {
        URI home() {
            return c.uriForAction("/in-product");
        }
    }

    static class Beans {
        @Bean
        View bare() {
            return c -> c.forward("/in-lambda");
        }

        @Bean
        InstancePerContext<Menu> menu() {
            return Menu::new;
        }
    }
}
