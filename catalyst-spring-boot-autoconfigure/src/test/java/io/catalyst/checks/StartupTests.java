package io.catalyst.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Global;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Matches;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.Private;
import io.catalyst.support.Mvc;
import io.catalyst.support.OtherPackageBase;
import io.catalyst.support.TestApp;
import jakarta.validation.Valid;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@ExtendWith(OutputCaptureExtension.class)
class StartupTests {

    private static void assertFails(WebApplicationContextRunner runner, String message) {
        runner.run(app -> assertThat(app).getFailure().hasStackTraceContaining(message));
    }

    @Test
    void theFailureAnalyzerNamesClassMethodAndRemedy(CapturedOutput output) {
        assertThatThrownBy(() -> TestApp.start(BooksController.class)).isInstanceOf(BeanCreationException.class);
        assertThat(output.getAll()).containsIgnoringWhitespaces("""
                Description:
                BooksController#show is chained to "bok", but /books/bok is not an action.
                Action:
                Name an existing link in @Chained. This controller has: book.
                """);
    }

    static Stream<Object[]> mistakes() {
        return Stream.of(
                new Object[] {
                    WrongChain.class, "WrongChain#show has the parameter \"Book book\", which nothing can supply"
                },
                new Object[] {
                    WrongElement.class, "WrongElement#show has the parameter \"List books\", which nothing can supply"
                },
                new Object[] {
                    CountedHook.class, "CountedHook#auto has the parameter \"String format\", which nothing can supply"
                },
                new Object[] {
                    NoSuchVariable.class,
                    "has the @PathVariable \"long id\", which nothing can supply in /nosuchvariable/show/**"
                },
                new Object[] {WrongCount.class, "WrongCount#show has @Args(0) but 1 positional parameters"},
                new Object[] {BadPattern.class, "BadPattern#show has the bad regex \"(\": Unclosed group"},
                new Object[] {MisplacedPattern.class, "has @Matches on \"String q\", which is not positional"},
                new Object[] {
                    Overloaded.class, "Overloaded#show and Overloaded#show have the same private path, /overloaded/show"
                },
                new Object[] {
                    AnsweringEnd.class, "AnsweringEnd#end returns a ResponseEntity, which end cannot answer with"
                },
                new Object[] {
                    LateGuard.class,
                    "LateGuard#auto returns a CompletableFuture, so the next action would run before it has decided"
                },
                new Object[] {
                    LateLink.class,
                    "LateLink#base returns a Callable, so the next action would run before it has decided"
                },
                new Object[] {
                    AmbiguousForm.class,
                    "AmbiguousForm#save validates \"Book book\" as a form, but a link returns that type"
                },
                new Object[] {
                    HalfChained.class,
                    "HalfChained#show takes a link's value, which nothing can supply in /halfchained/show/**"
                },
                new Object[] {WrongImport.class, "Import io.catalyst.Context in place of javax.naming.Context"},
                new Object[] {
                    SameLink.class,
                    "SameLink#swap would get the value of /samelink/book for both \"Book b\" and an earlier parameter"
                },
                new Object[] {
                    WrongFrom.class,
                    "WrongFrom#show has @From(\"bok\") on \"Book book\", but /wrongfrom/bok is not a link that runs before it. Name one of [/wrongfrom/book]"
                },
                new Object[] {MappedChild.class, "MappedChild#remove has both @DeleteMapping and an action's route"},
                new Object[] {Static.class, "Static#show is static"},
                new Object[] {BadOrigin.class, "BadOrigin#show has a bad @CrossOrigin"});
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeInAControllerStopsStartUp(Class<?> controller, String message) {
        assertFails(Mvc.runner(controller), message);
    }

    @Test
    void anActionThatAProxyCannotInterceptStopsStartUp() {
        assertFails(
                Mvc.runner(Unproxyable.class)
                        .withConfiguration(AutoConfigurations.of(ValidationAutoConfiguration.class)),
                "Unproxyable#show is private or final, but its controller is proxied");
        assertFails(
                Mvc.runner(Inheriting.class)
                        .withConfiguration(AutoConfigurations.of(ValidationAutoConfiguration.class)),
                "Inheriting#inherited is package-private in io.catalyst.support.OtherPackageBase");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            catalyst.strcit=true | catalyst.strcit
            catalyst.json.expose-stach=a | catalyst.json.expose-stach
            catalyst.warnings.ignore=any-arg | Near names: any-args
            catalyst.trailing-slash=keep | catalyst.trailing-slash
            catalyst.default-view=Pdf | catalyst.default-view does not name one view. There is no view "Pdf". The views are: Json, Html.
            catalyst.encoding.charset=UTF-16 | catalyst.encoding.charset cannot be UTF-16
            catalyst.encoding.encodable-content-type=( | catalyst.encoding.encodable-content-type has the bad regex
            catalyst.limits.buffered-body=3GB | catalyst.limits.buffered-body cannot be
            catalyst.limits.parameters=0 | catalyst.limits.parameters cannot be 0
            catalyst.limits.forward-depth=-1 | catalyst.limits.forward-depth cannot be -1
            catalyst.limits.writer-timeout=-1s | catalyst.limits.writer-timeout cannot be
            catalyst.sendfile.type=x-sendfile | catalyst.sendfile has only one of type and directories
            catalyst.sendfile.type=x-sendfile catalyst.sendfile.directories[0].path=absent | catalyst.sendfile.directories[0].path cannot be absent
            catalyst.sendfile.type=x-accel-redirect catalyst.sendfile.directories[0].path=. | catalyst.sendfile.directories[0].location is not set
            catalyst.json.expose-stash=/(/ | catalyst.json.expose-stash has the bad regex
            catalyst.json.expose-stash=/a | catalyst.json.expose-stash has the bad regex
            catalyst.json-views.X.encoding=klingon | catalyst.json-views.X.encoding cannot be "klingon"
            catalyst.json.json-driver=absent | catalyst.json.json-driver cannot be "absent"
            catalyst.json-views.HTML.encoding=utf-8 | which is not a JsonView
            catalyst.controllers.fin.path=x | catalyst.controllers.fin is not a controller. Use its class name or namespace. Near names: fine.
            catalyst.controllers.fine.actions.shw.args=1 | catalyst.controllers.fine.actions.shw is not an action of that controller. Use the action's name. Near names: show.
            catalyst.controllers.fine.actions.show.path-prt=x | catalyst.controllers.fine.actions.show.path-prt is not an attribute
            catalyst.controllers.fine.actions.show.global=maybe | Give true or false.
            catalyst.controllers.fine.actions.show.does=java.lang.String | has the action class "java.lang.String"
            """)
    void aBadPropertyStopsStartUp(String properties, String message) {
        assertFails(Mvc.runner(Fine.class).withPropertyValues(properties.split(" ")), message);
    }

    @Test
    void warningsAreLoggedOrUnderStrictFatal(CapturedOutput output) {
        WebApplicationContextRunner runner = Mvc.runner(Doubtful.class, Prefixed.class, Plain.class)
                .withPropertyValues("catalyst.components.nobody.size=1");
        List<String> warnings = List.of(
                "Doubtful#end has no attribute, so it is not an action and will not run. Add @Private",
                "Doubtful#link is a link with no endpoint",
                "Prefixed has a @RequestMapping, which does not apply to its actions",
                "Plain#show has an action attribute, but its class is not a controller",
                "Doubtful#item (/items/{id}) and the @RequestMapping Doubtful#springs (/items/{key}) claim the same path; the action answers",
                "Doubtful#files (/files/**) and the @RequestMapping Doubtful#springs (/files/{name}) claim the same path",
                "catalyst.components.nobody.size is taken by no component");
        runner.run(app -> assertThat(app).hasNotFailed());
        assertThat(output.getAll()).contains(warnings).doesNotContain("Doubtful#post");
        warnings.forEach(warning -> assertFails(runner.withPropertyValues("catalyst.strict=true"), warning));
        Mvc.runner(Fine.class)
                .withPropertyValues("catalyst.strict=true")
                .run(app -> assertThat(app).hasNotFailed());
    }

    record Book(String title) {}

    @CatalystController
    static class WrongImport {
        @Local
        void show(javax.naming.Context c) {}
    }

    @CatalystController
    @RequestMapping("/api")
    static class Prefixed {
        @Local
        void show() {}
    }

    @Service
    static class Plain {
        @Local
        void show() {}
    }

    @CatalystController
    static class Fine {
        @Local
        void show() {}
    }

    @CatalystController
    static class BooksController {
        @Chained
        @CaptureArgs
        void book() {}

        @Chained("bok")
        void show() {}
    }

    @CatalystController
    static class WrongChain {
        @Chained
        @CaptureArgs
        void base() {}

        @Chained("base")
        void show(Book book) {}
    }

    @CatalystController
    static class WrongElement {
        @Chained
        @CaptureArgs
        List<String> base() {
            return List.of();
        }

        @Chained("base")
        void show(List<Book> books) {}
    }

    @CatalystController
    static class CountedHook {
        @Private
        void auto(String format) {}
    }

    @CatalystController
    static class NoSuchVariable {
        @Local
        void show(@PathVariable long id) {}
    }

    @CatalystController
    static class WrongCount {
        @Local
        @Args(0)
        void show(String q) {}
    }

    @CatalystController
    static class BadPattern {
        @Local
        void show(@Matches("(") String slug) {}
    }

    @CatalystController
    static class MisplacedPattern {
        @Local
        void show(@Matches("a") @RequestParam String q) {}
    }

    @CatalystController
    static class Overloaded {
        @Local
        void show() {}

        @Local
        void show(long id) {}
    }

    @CatalystController
    static class Static {
        @Local
        static void show() {}
    }

    @CatalystController
    static class BadOrigin {
        @Local
        @CrossOrigin(allowCredentials = "true")
        void show() {}
    }

    @CatalystController
    @Validated
    static class Unproxyable {
        @Local
        private void show() {}
    }

    @CatalystController
    static class Doubtful {
        @Chained
        @CaptureArgs
        void link() {}

        @Path("/items")
        @GET
        void item(long id) {}

        @Path("/items")
        @POST
        void post(long id) {}

        @Global
        void files() {}

        @GetMapping({"/items/{key}", "/files/{name}"})
        void springs() {}

        void end() {}
    }

    @CatalystController
    @Validated
    static class Inheriting extends OtherPackageBase {}

    @CatalystController
    static class AnsweringEnd {
        @Private
        ResponseEntity<String> end() {
            return null;
        }
    }

    @CatalystController
    static class AmbiguousForm {
        @Chained
        @CaptureArgs
        Book book() {
            return null;
        }

        @Chained("book")
        void save(@Valid Book book) {}
    }

    @CatalystController
    static class HalfChained {
        @Chained
        @CaptureArgs
        Book book() {
            return null;
        }

        @Chained("book")
        @Local
        void show(Book book) {}
    }

    @CatalystController
    static class SameLink {
        @Chained
        @CaptureArgs
        Book book() {
            return null;
        }

        @Chained("book")
        void swap(Book a, Book b) {}
    }

    @CatalystController
    static class WrongFrom {
        @Chained
        @CaptureArgs
        Book book() {
            return null;
        }

        @Chained("book")
        void show(@From("bok") Book book) {}
    }

    @CatalystController
    static class LateGuard {
        @Private
        CompletableFuture<Boolean> auto() {
            return null;
        }
    }

    @CatalystController
    static class LateLink {
        @Chained
        @CaptureArgs
        Callable<Book> base() {
            return null;
        }

        @Private
        void helper(Callable<String> other) {}

        @Chained("base")
        void show() {}
    }

    @CatalystController
    static class MappedChild {
        @Chained
        @CaptureArgs
        void book() {}

        @Chained("book")
        @PathPart("remove")
        @DeleteMapping
        void remove() {}
    }
}
