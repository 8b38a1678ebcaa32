package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.support.Mvc;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import io.catalyst.view.JsonView;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;
import tools.jackson.databind.json.JsonMapper;

/** Nothing that the API hands to a request lets it change what another request gets. */
class SharedStateTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Scripted.class,
            Views.class,
            "catalyst.json-views.Public.expose-stash=a",
            "spring.main.lazy-initialization=true");

    @ParameterizedTest
    @ValueSource(strings = {"JSON", "Public", "Lazy"})
    void everySetterOfASharedViewThrows(String name) {
        List<Consumer<JsonView>> setters = List.of(
                view -> view.setExposeStash("a"),
                view -> view.setExposeStash(List.of()),
                view -> view.setExposeStash(Pattern.compile("a")),
                view -> view.setAllowCallback(true),
                view -> view.setCallbackParam("c"),
                view -> view.setNoXJsonHeader(true),
                view -> view.setUseForceBom(true),
                view -> view.setEncoding("utf-8"),
                view -> view.setJsonDriver(JsonMapper.shared()),
                view -> view.setJsonEncoderArg(JsonView.EncoderArg.PRETTY, true));
        assertThat(JsonView.class.getMethods())
                .filteredOn(method -> method.getName().startsWith("set"))
                .hasSameSizeAs(setters);
        for (Consumer<JsonView> setter : setters) {
            assertThat(Scripted.run(APP, c -> setter.accept((JsonView) c.view(name)))
                            .toString())
                    .startsWith("500")
                    .contains("new JsonView(mapper)");
        }
    }

    /** MockMvc leaves its request on the thread when it throws. */
    @Test
    void aRequestOfAnotherApplicationDoesNotStopStartUp() {
        MockHttpServletRequest left = new MockHttpServletRequest();
        left.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, APP.context());
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(left));
        try {
            Mvc.runner(Scripted.class)
                    .withPropertyValues("catalyst.json.expose-stash=a")
                    .run(app -> assertThat(app).hasNotFailed());
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }

    @Test
    void aViewOfOneRequestCanBeSetUp() {
        for (Function<Context, JsonView> source : List.<Function<Context, JsonView>>of(
                c -> new JsonView(JsonMapper.shared()), c -> (JsonView) c.view("Fresh"))) {
            assertThat(Scripted.run(APP, c -> {
                        JsonView view = source.apply(c);
                        view.setExposeStash("n");
                        c.stash().put("n", 1);
                        c.forward(view);
                    }))
                    .hasToString("200 1");
        }
    }

    @Test
    void whatDescribesTheActionsIsReadOnly() {
        assertThat(Scripted.run(APP, c -> {
                    assertThat(c.actions()).isUnmodifiable();
                    assertThat(c.action().attributes()).isUnmodifiable();
                    assertThat(c.action().attributes().get("Local")).isUnmodifiable();
                    assertThat(c.action().routes()).isUnmodifiable();
                    assertThat(c.action().links()).isUnmodifiable();
                }))
                .hasToString("200");
    }

    static class Views {
        @Bean
        JsonView lazyView() {
            JsonView view = new JsonView(JsonMapper.shared());
            view.setExposeStash("a");
            return view;
        }

        @Bean
        @Scope("prototype")
        JsonView freshView() {
            return new JsonView(JsonMapper.shared());
        }
    }
}
