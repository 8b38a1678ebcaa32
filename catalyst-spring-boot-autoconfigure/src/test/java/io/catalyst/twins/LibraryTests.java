package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.Mvc;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import io.catalyst.view.RenderView;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletModelAttributeMethodProcessor;

/** A library that wraps Spring's resolvers or return value handlers changes no action's answer. */
class LibraryTests {
    static Stream<Object> libraries() {
        return Stream.of("no.library", TestApp.HATEOAS, WrapsAll.class, WrapsEach.class);
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void actionsAnswerAsWithoutIt(Object library) {
        try (TestApp app = TestApp.start(Twins.class, Pages.class, Api.class, Extensions.class, library)) {
            assertThat(app.get("/pages/greet/Zoe")).hasToString("200 {\"name\":\"Zoe\"}");
            assertThat(app.get("/pages/text")).hasToString("200 {}");
            assertThat(app.get("/pages/map")).hasToString("200 {}");
            assertThat(app.get("/pages/object")).hasToString("200 {}");
            assertThat(Twins.both(app, "GET /pages/csv")).hasToString("200 a,b");
            assertThat(app.get("/books/7/UTC?page=2")).hasToString("200 7 UTC 2");
            assertThat(app.get("/books/0/UTC?page=2")).hasToString("200 no,book");
            assertThat(Twins.both(app, "GET /api/signed?user=ann")).hasToString("200 signed ann");
            assertThat(app.get("/api/signed/admin").status()).isEqualTo(404);
            assertThat(Twins.both(app, "GET /api/search?term=a")).hasToString("200 a");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {WrapsAll.class, WrapsEach.class})
    void anObjectThatNothingClaimsStillStopsStartUp(Class<?> library) {
        Mvc.runner(Unclaimed.class, library)
                .run(app -> assertThat(app).getFailure().hasStackTraceContaining("which nothing can supply"));
    }

    record Book(long id) {}

    record Search(String term) {}

    record Csv(String line) {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Signed {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Filtering {}

    @CatalystController
    static class Pages {
        @GET("greet")
        void greet(Context c, String name) {
            c.stash("name", name);
        }

        @GET("text")
        String text() {
            return "state";
        }

        @GET("map")
        Map<String, String> map() {
            return Map.of("is", "state");
        }

        @GET("object")
        Book object() {
            return new Book(1);
        }

        @Twin
        Csv csv() {
            return new Csv("a,b");
        }

        @End
        @ActionClass(RenderView.class)
        void render() {}
    }

    @CatalystController
    static class Api {
        @Link("books")
        Csv check(long id) {
            return id == 0 ? new Csv("no,book") : null;
        }

        @Chained("check")
        @Link("")
        Book book(@PathVariable long id) {
            return new Book(id);
        }

        @Chained("book")
        @GET("")
        @ResponseBody
        String show(Book book, ZoneId zone, @RequestParam int page) {
            return book.id() + " " + zone + " " + page;
        }

        @Twin
        @ResponseBody
        String signed(@Signed String user) {
            return user;
        }

        @Twin
        @ResponseBody
        String search(@Filtering Search search) {
            return search.term();
        }
    }

    @RestController
    static class Unclaimed {
        @GET("")
        void show(Book book) {}
    }

    static class Extensions implements WebMvcConfigurer {
        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new RequestParamMethodArgumentResolver(false) {
                @Override
                public boolean supportsParameter(MethodParameter parameter) {
                    return parameter.hasParameterAnnotation(Signed.class);
                }

                @Override
                protected Object resolveName(String name, MethodParameter parameter, NativeWebRequest request) {
                    return "signed " + request.getParameter(name);
                }
            });
            resolvers.add(new ServletModelAttributeMethodProcessor(false) {
                @Override
                public boolean supportsParameter(MethodParameter parameter) {
                    return parameter.hasParameterAnnotation(Filtering.class);
                }
            });
        }

        @Override
        public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
            handlers.add(new HandlerMethodReturnValueHandler() {
                @Override
                public boolean supportsReturnType(MethodParameter type) {
                    return type.getParameterType() == Csv.class;
                }

                @Override
                public void handleReturnValue(
                        Object value, MethodParameter type, ModelAndViewContainer model, NativeWebRequest request)
                        throws IOException {
                    model.setRequestHandled(true);
                    request.getNativeResponse(HttpServletResponse.class)
                            .getOutputStream()
                            .print(((Csv) value).line());
                }
            });
        }
    }

    static class WrapsAll implements BeanPostProcessor {
        <T> List<T> wrap(List<T> all, Function<List<T>, T> composite) {
            return List.of(composite.apply(all));
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setArgumentResolvers(wrap(
                        adapter.getArgumentResolvers(),
                        some -> new HandlerMethodArgumentResolverComposite().addResolvers(some)));
                adapter.setReturnValueHandlers(wrap(
                        adapter.getReturnValueHandlers(),
                        some -> new HandlerMethodReturnValueHandlerComposite().addHandlers(some)));
            }
            return bean;
        }
    }

    static class WrapsEach extends WrapsAll {
        @Override
        <T> List<T> wrap(List<T> all, Function<List<T>, T> composite) {
            return all.stream().map(each -> composite.apply(List.of(each))).toList();
        }
    }
}
