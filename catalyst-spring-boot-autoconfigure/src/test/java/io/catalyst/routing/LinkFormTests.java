package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Private;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RestController;

/** Forms that are bound onto, or validated as, an object that is already there. */
class LinkFormTests {
    private static final TestApp APP = TestApp.start(Books.class);

    @AfterAll
    static void stop() {
        APP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /shelves/1/books/7/from?title=new      | 200 7 new
        /shelves/1/books/7/from?title=&row=9   | 200 7  has 1
        /shelves/1/books/0/from?title=new      | 404
        /shelves/1/books/7/checked?title=new   | 200 7 old
        /shelves/1/books/13/checked?title=new  | 400
        /shelves/1/books/7/helper?title=new    | 200 7 old
        /shelves/1/books/13/helper?title=new   | 400
        /shelves/1/drafts/7/model              | 200 7 old
        /shelves/1/drafts/7/named?title=new    | 200 7 new
        /shelves/1/nulls/0/lost?title=new      | 404
        /shelves/1/nulls/0/unbound             | 200 ran
        /books/given/7?title=new               | 200 7 old
        /books/given/13?title=new              | 400
        /books/ungiven?title=new               | 200 0 new
        """)
    void aFormGetsTheObjectAtHand(String target, String expected) {
        Reply reply = APP.call("POST " + target).header("Title", "header").send();
        assertThat(reply.status() == 200 ? reply.toString() : "" + reply.status())
                .isEqualTo(expected);
    }

    @Test
    void aHeaderIsNotBoundOntoALinksValue() {
        assertThat(APP.call("POST /shelves/1/books/7/from")
                        .header("Title", "header")
                        .send())
                .hasToString("200 7 old");
    }

    static class Book {
        private long id;
        private int row;

        @NotBlank
        private String title = "old";

        static Book of(long id) {
            Book book = new Book();
            book.id = id;
            book.title = id == 13 ? "" : book.title;
            return id == 0 ? null : book;
        }

        public void setId(long id) {
            this.id = id;
        }

        public void setRow(int row) {
            this.row = row;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        @Override
        public String toString() {
            return id + row + " " + title;
        }
    }

    @RestController
    static class Books {
        @InitBinder
        void protect(WebDataBinder binder) {
            binder.setAllowedFields("id", "title");
        }

        @Link("shelves")
        void shelf(long id) {}

        @Chained("shelf")
        @Link("books")
        Book book(long id) {
            return Book.of(id);
        }

        @Chained("book")
        @POST("from")
        String from(@From("book") @Valid @ModelAttribute Book book, BindingResult errors) {
            return book + (errors.hasErrors() ? " has " + errors.getErrorCount() : "");
        }

        @Chained("book")
        @POST("checked")
        String checked(@From("book") @Valid Book book) {
            return book.toString();
        }

        @Chained("book")
        @POST("helper")
        Object helper(Context c) {
            return c.forward("describe");
        }

        @Chained("shelf")
        @Link("drafts")
        @ModelAttribute
        Optional<Book> draft(long id) {
            return Optional.of(Book.of(id));
        }

        @Chained("draft")
        @POST("model")
        String model(Model model) {
            return String.valueOf(model.getAttribute("book"));
        }

        @Chained("draft")
        @POST("named")
        String named(@ModelAttribute Book book) {
            return book.toString();
        }

        @Chained("shelf")
        @Link("nulls")
        @ModelAttribute("found")
        Book absent(long id) {
            return null;
        }

        @Chained("absent")
        @POST("lost")
        String lost(@ModelAttribute("found") Book book) {
            return "ran";
        }

        @Chained("absent")
        @POST("unbound")
        String unbound() {
            return "ran";
        }

        @POST("given")
        Object given(Context c, long id) {
            return c.forward("describe", List.of(Book.of(id)));
        }

        @POST("ungiven")
        Object ungiven(Context c) {
            return c.forward("describe");
        }

        @Private
        String describe(@Valid Book book) {
            return book.toString();
        }
    }
}
