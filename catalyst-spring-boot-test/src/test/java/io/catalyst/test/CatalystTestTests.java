package io.catalyst.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.End;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.view.RenderView;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;

class CatalystTestTests {

    private final BooksController books = new BooksController(Map.of(7L, "Emma"));

    @Test
    void objectsAnswerWithNoApplicationAndShowWhatRan() throws Exception {
        MvcResult result = CatalystTest.mockMvc(books)
                .perform(MockMvcRequestBuilders.get("/books/7"))
                .andReturn();
        assertThat(result.getResponse().getContentAsString()).isEqualTo("{\"title\":\"Emma\",\"secret\":1}");
        assertThat(CatalystTest.context(result).stash()).containsEntry("title", "Emma");
        assertThat(CatalystTest.actions(result))
                .containsExactly("/books/book", "/books/show", "/books/end", "JsonView->process");
    }

    @Test
    void propertiesAndAdviceApply() throws Exception {
        MockMvc mvc = CatalystTest.mockMvc(Map.of("catalyst.json.expose-stash", "title"), books, new Missing());
        assertThat(mvc.perform(MockMvcRequestBuilders.get("/books/7"))
                        .andReturn()
                        .getResponse()
                        .getContentAsString())
                .isEqualTo("\"Emma\"");
        MvcResult missing = mvc.perform(MockMvcRequestBuilders.get("/books/8")).andReturn();
        assertThat(missing.getResponse().getStatus()).isEqualTo(410);
        assertThat(CatalystTest.actions(missing)).containsExactly("/books/book");
    }

    @Test
    void aRequestThatRanNothingHasNoContext() throws Exception {
        MvcResult result = CatalystTest.mockMvc(books)
                .perform(MockMvcRequestBuilders.get("/other"))
                .andReturn();
        assertThat(CatalystTest.actions(result)).isEmpty();
        assertThatIllegalStateException()
                .isThrownBy(() -> CatalystTest.context(result))
                .withMessage("No action ran for /other. The status was 404");
    }

    @Test
    void aChainedMappingRunsItsLinksButNotInSpringsStandaloneSetup() {
        MockMvcTester chained = MockMvcTester.create(CatalystTest.mockMvc(books, new CoversController()));
        assertThat(chained.get().uri("/books/7/cover")).hasBodyTextEqualTo("cover");
        assertThat(chained.get().uri("/books/8/cover")).hasStatus(404);
        MockMvcTester standalone = MockMvcTester.create(
                MockMvcBuilders.standaloneSetup(books, new CoversController()).build());
        assertThat(standalone.get().uri("/books/8/cover")).hasBodyTextEqualTo("cover");
    }

    @Nested
    @WebMvcTest
    @ContextConfiguration(classes = Application.class)
    class InASlice {
        @Test
        void theContextIsThereToo(@Autowired MockMvcTester mvc) {
            assertThat(CatalystTest.context(mvc.get().uri("/books/1").exchange().getMvcResult())
                            .action()
                            .privatePath())
                    .isEqualTo("/books/show");
        }
    }

    static class Application {
        @Bean
        BooksController books() {
            return new BooksController(Map.of(1L, "Persuasion"));
        }
    }

    @CatalystController
    record BooksController(Map<Long, String> titles) {
        @Link("books")
        Optional<String> book(long id) {
            return Optional.ofNullable(titles.get(id));
        }

        @Chained("book")
        @GET("")
        void show(Context c, @From("book") String title) {
            c.stash("title", title).stash("secret", 1);
        }

        @End
        @ActionClass(RenderView.class)
        void render() {}
    }

    @RestControllerAdvice
    static class Missing {
        @ExceptionHandler(ResponseStatusException.class)
        @ResponseStatus(HttpStatus.GONE)
        void gone() {}
    }

    @RestController
    static class CoversController {
        @Chained("/books/book")
        @GetMapping("/books/{id}/cover")
        String cover() {
            return "cover";
        }
    }
}
