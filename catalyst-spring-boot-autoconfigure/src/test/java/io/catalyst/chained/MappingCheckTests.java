package io.catalyst.chained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.Link;
import io.catalyst.internal.chained.LinkValueAdvice;
import io.catalyst.internal.chained.LinkValueResolver;
import io.catalyst.support.Mvc;
import jakarta.validation.Valid;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What start-up says of chained mappings. */
class MappingCheckTests {
    static Stream<Arguments> errors() {
        return Stream.of(
                arguments(OtherLiteral.class, "has the path /book/{id}, which does not begin with /books/{id}"),
                arguments(PartOfASegment.class, "has the path /books/{id}.json"),
                arguments(SecondPattern.class, "has the path /books/*"),
                arguments(ClassWithValue.class, "has the path /search"),
                arguments(OnlyValidated.class, "nothing of the request would be bound"),
                arguments(FormNamedAsLink.class, "Give the form or the link another name"),
                arguments(NoParent.class, "/books/bok is not an action"));
    }

    @ParameterizedTest
    @MethodSource("errors")
    void aMistakeStopsStartUp(Class<?> controller, String message) {
        Mvc.runner(Books.class, controller)
                .run(app -> assertThat(app).getFailure().hasStackTraceContaining(message));
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                arguments(Unchained.class, "[unchained-mapping] Unchained#cover has the path /books/{isbn}/cover"),
                arguments(ClassMisses.class, "[misses-parent] ClassMisses#search has the path /search"),
                arguments(Wizard.class, "[link-in-session] Wizard#step"),
                arguments(OtherName.class, "[blank-form] OtherName#save"));
    }

    @ParameterizedTest
    @MethodSource("warnings")
    void aSlipIsWarnedOf(Class<?> controller, String message) {
        Mvc.runner(Books.class, controller)
                .withPropertyValues("catalyst.strict=true")
                .run(app -> assertThat(app).hasNotFailed());
        Mvc.runner(Books.class, controller)
                .withPropertyValues("catalyst.warnings.fail=true")
                .run(app -> assertThat(app).getFailure().hasMessageContaining(message));
    }

    @Test
    void theRemediesAreQuiet() {
        Mvc.runner(Books.class, Meant.class)
                .withPropertyValues("catalyst.warnings.fail=true")
                .run(app -> assertThat(Mvc.get(app, "/books/12/cover")).isEqualTo("200 12"));
    }

    @Test
    void withoutAChainedMappingSpringsAdapterGetsNothing() {
        Mvc.runner(Unchained.class).run(app -> {
            assertThat(app).doesNotHaveBean(LinkValueAdvice.class);
            assertThat(app.getBean(RequestMappingHandlerAdapter.class).getArgumentResolvers())
                    .noneMatch(LinkValueResolver.class::isInstance);
        });
    }

    record Book(long id) {}

    @RestController
    static class Books {
        @Link("books")
        Book book(long id) {
            return new Book(id);
        }

        @Chained("book")
        @GetMapping("/books/{id}/title")
        void title() {}
    }

    @RestController
    static class OtherLiteral {
        @Chained("/books/book")
        @GetMapping("/book/{id}")
        void show() {}
    }

    @RestController
    static class PartOfASegment {
        @Chained("/books/book")
        @GetMapping("/books/{id}.json")
        void show() {}
    }

    @RestController
    static class SecondPattern {
        @Chained("/books/book")
        @GetMapping({"/books/{id}", "/books/*"})
        void show() {}
    }

    @RestController
    @Chained("/books/book")
    static class ClassWithValue {
        @GetMapping("/search")
        void search(Book book) {}
    }

    @RestController
    static class OnlyValidated {
        @Chained("/books/book")
        @PutMapping("/books/{id}")
        void save(@From("/books/book") @Valid Book book) {}
    }

    record Title(String text) {}

    @RestController
    static class FormNamedAsLink {
        @Chained("/books/book")
        @PutMapping("/books/{id}")
        void save(@ModelAttribute("book") Title form) {}
    }

    @RestController
    static class NoParent {
        @Chained("/books/bok")
        @GetMapping("/books/{id}")
        void show() {}
    }

    @RestController
    static class Unchained {
        @GetMapping("/books/{isbn}/cover")
        void cover() {}
    }

    @RestController
    @Chained("/books/book")
    static class ClassMisses {
        @GetMapping("/search")
        void search() {}
    }

    @RestController
    @SessionAttributes("book")
    static class Wizard {
        @Chained("/books/book")
        @PutMapping("/books/{id}")
        void step(@ModelAttribute Book book) {}
    }

    @RestController
    static class OtherName {
        @Chained("/books/book")
        @PutMapping("/books/{id}")
        void save(@ModelAttribute("form") Book form) {}
    }

    @RestController
    @Chained("/books/book")
    static class Meant {
        @GetMapping("/books/{isbn:\\d{2}}/cover")
        long cover(Book book) {
            return book.id();
        }

        @Chained
        @GetMapping({"/search", "/books/{id}/public"})
        void search() {}

        @PutMapping("/books/{id}")
        void save(@From("/books/book") @ModelAttribute("form") Book form) {}
    }
}
