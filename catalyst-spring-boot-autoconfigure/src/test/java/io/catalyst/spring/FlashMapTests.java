package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.POST;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Spring's own flash map, and the binding results that a template gets without a {@code Model} parameter. */
class FlashMapTests {

    @AutoClose
    static final TestApp APP = TestApp.start(Pages.class, "spring.thymeleaf.view-names=none");

    @ParameterizedTest
    @ValueSource(strings = {"/saved", "/unsaved"})
    void aFlashedFormArrivesWithItsBindingResult(String start) {
        String cookie = APP.get(start).cookie();
        assertThat(APP.call("GET /page?n=1").header("Cookie", cookie).send()).hasToString("200 [form]");
    }

    @Test
    void aTemplateSeesTheBindingResultOfABody() {
        assertThat(APP.call("POST /page")
                        .body("application/json", "{\"name\":\"a\"}")
                        .send())
                .hasToString("200 [form]");
    }

    record Form(String name) {}

    @CatalystController(namespace = "")
    static class Pages {
        @GET("saved")
        void saved(Context c) {
            unsaved(c);
            RequestContextUtils.saveOutputFlashMap(
                    "/page", c.req().servletRequest(), c.res().servletResponse());
        }

        @GET("unsaved")
        void unsaved(Context c) {
            HttpServletRequest request = c.req().servletRequest();
            RequestContextUtils.getOutputFlashMap(request).put("form", new Form("a"));
            c.res().redirect("/page");
        }

        @GET("page")
        void show(Context c, @RequestParam int n) {
            c.forward("View::HTML");
        }

        @POST("page")
        void post(Context c, @RequestBody Form form) {
            c.forward("View::HTML");
        }

        @Bean
        static ViewResolver boundNames() {
            return (name, locale) -> (model, request, response) -> {
                List<String> bound = model.values().stream()
                        .filter(BindingResult.class::isInstance)
                        .map(each -> ((BindingResult) each).getObjectName())
                        .toList();
                response.getWriter().print(bound);
            };
        }
    }
}
