package io.catalyst.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.config.annotation.ViewResolverRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.view.json.JacksonJsonView;

/** A default view of content negotiation would send the whole stash. */
class DefaultViewTests {

    @AutoClose
    static final TestApp APP = TestApp.start(Scripted.class, Negotiation.class, "spring.thymeleaf.view-names=none");

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/html", "*/*"})
    void aTemplateIsRenderedOrFails(String accept) {
        assertThat(render("page", accept)).hasToString("200 The page");
        assertThat(render("absent", accept).text())
                .contains("No ViewResolver knows")
                .doesNotContain("secret");
    }

    private static Reply render(String template, String accept) {
        return Scripted.run(APP, APP.call("GET /run").header("Accept", accept), c -> {
            c.stash().putAll(Map.of("template", template, "key", "secret"));
            c.forward("View::HTML");
        });
    }

    static class Negotiation implements WebMvcConfigurer {
        @Override
        public void configureViewResolvers(ViewResolverRegistry registry) {
            JacksonJsonView json = new JacksonJsonView();
            json.setModelKey("key");
            registry.enableContentNegotiation(json);
            registry.viewResolver((name, locale) -> name.equals("page")
                    ? (model, request, response) -> response.getWriter().print("The page")
                    : null);
        }
    }
}
