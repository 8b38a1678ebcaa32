package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.Attribute;
import io.catalyst.annotation.Auto;
import io.catalyst.annotation.Begin;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.Private;
import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.support.Mvc;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.web.bind.annotation.RestController;

class ShortFormTests {

    private static final WebApplicationContextRunner APP =
            Mvc.runner(Api.class, Books.class, Plain.class).withPropertyValues("catalyst.warnings.fail=true");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /api/books          | 200 begin auto list
            /api/books/7        | 200 Book[id=7] for ann
            /api/books/7/x      | 404
            /api/books/7/tags/a/b | 200 [a, b]
            /api/composed       | 200 composed
            /plain              | 200 index
            /plain/x            | 404
            /plain/page/2       | 200 page 2
            /plain/page/2/3     | 404
            /absolute           | 200 absolute
            """)
    void aShortFormIsExact(String path, String answer) {
        APP.run(app -> assertThat(Mvc.get(app, path)).isEqualTo(answer));
    }

    @Test
    void theyShowAsTheAttributesThatTheyStandFor() {
        APP.run(app -> assertThat(
                        app.getBean(ControllerActions.class).registry().actions())
                .extracting(action -> action.privatePath() + " " + new TreeMap<>(action.attributes()))
                .contains(
                        "/api/member {CaptureArgs=[], Chained=[/], PathPart=[api]}",
                        "/books/list {Args=[0], Chained=[/api/member], Method=[GET], PathPart=[books]}",
                        "/books/begin {Private=[]}",
                        "/plain/page {Args=[1], Method=[GET, POST], Path=[page]}",
                        "/plain/custom {Link=[mine], Private=[]}"));
    }

    @Test
    void theyCanBeSetAndOverriddenInConfiguration() {
        String actions = "catalyst.controllers.books.actions.";
        APP.withPropertyValues(
                        actions + "list.path-part=all",
                        actions + "book.link=volumes",
                        actions + "unannotated.get=configured")
                .run(app -> {
                    assertThat(Mvc.get(app, "/api/all")).startsWith("200");
                    assertThat(Mvc.get(app, "/api/volumes/7")).startsWith("200");
                    assertThat(Mvc.get(app, "/api/configured")).isEqualTo("200 configured");
                    assertThat(Mvc.get(app, "/api/configured/x")).isEqualTo("404");
                });
    }

    static Stream<Object[]> mistakes() {
        return Stream.of(
                new Object[] {OtherPath.class, "OtherPath#a has the short form @GET, which its @Path contradicts"},
                new Object[] {TwoPaths.class, "TwoPaths#a has the short form @POST, which its @GET contradicts"},
                new Object[] {
                    AnyArgs.class, "AnyArgs#a has a short form, which takes exactly its 0 positional parameters"
                },
                new Object[] {LinkAndEndpoint.class, "has the short form @GET, which its @Link contradicts"},
                new Object[] {OtherName.class, "has the short form @Auto, which its @ActionName contradicts"},
                new Object[] {Escaping.class, "[misses-parent] Escaping#a has a route that is not chained"},
                new Object[] {Orphan.class, "Other controllers have: /api/member."});
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aContradictionStopsStartUp(Class<?> controller, String message) {
        APP.withUserConfiguration(controller)
                .run(app -> assertThat(app).getFailure().hasStackTraceContaining(message));
    }

    record Book(long id) {}

    @Retention(RetentionPolicy.RUNTIME)
    @GET("composed")
    @interface Composed {}

    @RestController
    @Chained("member")
    static class Api {
        @Link("api")
        String member() {
            return "ann";
        }
    }

    @RestController
    @Chained("/api/member")
    static class Books {
        @Begin
        void open(Context c) {
            c.stash("trace", "begin");
        }

        @Auto
        void check(Context c) {
            c.stash("trace", c.stash("trace") + " auto").stash("nothing", null);
        }

        @GET("books")
        String list(Context c) {
            return c.<String>stash("trace") + (c.stash().containsKey("nothing") ? " list" : "");
        }

        @Link("books")
        Optional<Book> book(long id) {
            return Optional.of(new Book(id));
        }

        @Chained("book")
        @GET("")
        String show(Book book, @From("/api/member") String me) {
            return book + " for " + me;
        }

        @Chained("book")
        @GET("tags")
        String tags(String... names) {
            return List.of(names).toString();
        }

        @Composed
        String composed() {
            return "composed";
        }

        String unannotated() {
            return "configured";
        }
    }

    @RestController
    static class Plain {
        @GET("")
        String all() {
            return "index";
        }

        @GET("page")
        @POST
        String page(int number) {
            return "page " + number;
        }

        @GET("/absolute")
        String absolute() {
            return "absolute";
        }

        @Private
        @Attribute(name = "Link", value = "mine")
        void custom() {}
    }

    @RestController
    static class OtherPath {
        @GET("a")
        @Path("b")
        void a() {}
    }

    @RestController
    static class TwoPaths {
        @GET("a")
        @POST("b")
        void a() {}
    }

    @RestController
    static class AnyArgs {
        @GET("a")
        @Args
        void a() {}
    }

    @RestController
    static class LinkAndEndpoint {
        @Link("a")
        @GET("a")
        void a() {}
    }

    @RestController
    static class OtherName {
        @Auto
        @ActionName("check")
        void a() {}
    }

    @RestController
    @Chained("/api/member")
    static class Escaping {
        @Local
        @Args(0)
        void a() {}
    }

    @RestController
    static class Orphan {
        @Chained("member")
        @GET("a")
        void a() {}
    }
}
