package io.catalyst.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.annotation.Query;
import io.catalyst.internal.problem.Warning;
import io.catalyst.support.Mvc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.MethodParameter;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@ExtendWith(OutputCaptureExtension.class)
class WarningTests {

    private static final List<String> WARNINGS = List.of(
            "[any-args] Slips#remove has no @Args, so it also answers every path below its own (/book/{id}/remove/**)",
            "[any-args] Slips#list has no @Args",
            "[segment-named-as-link] Slips#title takes \"tenant\" from the path, and not from the link /slips/tenant",
            "[link-and-resolver] Slips#both has the parameter \"Book book\", which both the link /slips/book and an argument resolver supply",
            "[unused-result] Slips#page returns a String that nothing uses",
            "[path-prefix] Slips gets \"/api\" from addPathPrefix",
            "[matrix-variable] Slips#matrix has a @MatrixVariable",
            "[typed-query] Slips#typed has @Query(\"page=>Int\")",
            "[mapped-action] Slips#mapped also has @GetMapping",
            "[model-action] Slips#model has @ModelAttribute",
            "[muted-guard] Slips#auto is @Async",
            "[lone-binding-result] Slips#lone has a BindingResult");

    private final WebApplicationContextRunner slips = Mvc.runner(Slips.class, Config.class);

    @Test
    void aNewWarningIsLoggedEvenUnderStrict(CapturedOutput output) {
        slips.withPropertyValues("catalyst.strict=true")
                .run(app -> assertThat(app).hasNotFailed());
        assertThat(output.getAll()).contains(WARNINGS);
    }

    @Test
    void failStopsStartUpWithAllOfThem() {
        slips.withPropertyValues("catalyst.warnings.fail=true")
                .run(app -> assertThat(app).getFailure().hasMessageContainingAll(WARNINGS.toArray(String[]::new)));
    }

    @Test
    void anIgnoredWarningIsDropped() {
        slips.withPropertyValues("catalyst.warnings.fail=true", "catalyst.warnings.ignore=any-args,Typed_Query")
                .run(app -> assertThat(app)
                        .getFailure()
                        .hasMessageContaining("[path-prefix]")
                        .hasMessageNotContainingAny("[any-args]", "[typed-query]"));
    }

    @Test
    void whatIsStatedIsNoSlip() {
        Mvc.runner(Meant.class, Config.class)
                .withPropertyValues("catalyst.warnings.fail=true")
                .run(app -> assertThat(app).hasNotFailed());
    }

    @Test
    void theManualListsEveryId() throws IOException {
        assertThat(Files.readString(Paths.get("../docs/checks.md")))
                .contains(Stream.of(Warning.values())
                        .map(each -> "| `" + each.id() + "`")
                        .toList());
    }

    record Book(long id) {}

    @CatalystController
    static class Slips {
        @Chained
        @CaptureArgs
        Book book(long id) {
            return new Book(id);
        }

        @Chained("book")
        @DELETE
        void remove(Context c) {}

        @Chained("book")
        @Args(0)
        void both(Book book) {}

        @Local
        void list() {}

        @Private
        @Async
        void auto() {}

        @Chained
        @CaptureArgs
        String tenant() {
            return "acme";
        }

        @Chained("tenant")
        void title(String tenant) {}

        @Local
        @Args(0)
        String page() {
            return "page";
        }

        @Local
        void matrix(String id, @MatrixVariable(required = false) String color) {}

        @Local
        @Args(0)
        @Query("page=>Int")
        void typed() {}

        @Private
        @GetMapping("/mapped")
        void mapped() {}

        @Private
        @ModelAttribute
        Book model() {
            return new Book(1);
        }

        @Local
        @Args(0)
        void lone(BindingResult errors) {}
    }

    @CatalystController
    static class Meant {
        @Private
        void index() {}

        @Local
        @Args
        @DELETE
        void purge() {}

        @Local
        @DELETE
        void drop(String... names) {}

        @Local
        @GET
        void search(Request req) {}

        @Chained
        @CaptureArgs
        Book book(long id) {
            return new Book(id);
        }

        @Chained("book")
        @Args(0)
        Book show(@From("book") Book book) {
            return book;
        }

        @Private
        void end(Context c) {}
    }

    @EnableAsync(proxyTargetClass = true)
    static class Config implements WebMvcConfigurer {
        @Override
        public void configurePathMatch(PathMatchConfigurer paths) {
            paths.addPathPrefix("/api", Slips.class::equals);
        }

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new HandlerMethodArgumentResolver() {
                @Override
                public boolean supportsParameter(MethodParameter parameter) {
                    return parameter.getParameterType() == Book.class;
                }

                @Override
                public Object resolveArgument(
                        MethodParameter parameter,
                        ModelAndViewContainer model,
                        NativeWebRequest request,
                        WebDataBinderFactory binders) {
                    return new Book(0);
                }
            });
        }
    }
}
