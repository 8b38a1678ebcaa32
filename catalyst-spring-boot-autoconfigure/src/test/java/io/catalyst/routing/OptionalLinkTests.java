package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.LinkNotFoundException;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.From;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.Mvc;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;

class OptionalLinkTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /books/1/save            | 200 Optional[Book[id=1]]
            /books/2/save            | 200 Optional.empty
            /books/2                 | 404 /books/book [2]
            /books/2/needed/save     | 404 /books/book [2]
            /books/1/sequel/2        | 404 /books/sequel [2]
            /books/1/sequel/2/maybe  | 200 Book[id=1] Optional.empty
            """)
    void anEmptyValueIsNotFoundUnlessEveryTakerAllowsForIt(String path, String answer) {
        Mvc.runner(Books.class).run(app -> assertThat(Mvc.get(app, path)).isEqualTo(answer));
    }

    record Book(long id) {}

    @RestController
    static class Books {
        @Link("books")
        Optional<Book> book(long id) {
            return Optional.of(new Book(id)).filter(book -> id == 1);
        }

        @Chained("book")
        @GET("")
        void show() {}

        @Chained("book")
        @GET("save")
        String save(Optional<Book> book) {
            return book.toString();
        }

        @Chained("book")
        @Link
        void needed(Book book) {}

        @Chained("needed")
        @GET("save")
        void below(Optional<Book> book) {}

        @Chained("book")
        @Link
        Optional<Book> sequel(long id) {
            return book(id);
        }

        @Chained("sequel")
        @GET("")
        void next(Book sequel) {}

        @Chained("sequel")
        @GET("maybe")
        String maybe(@From("book") Book first, Optional<Book> sequel) {
            return first + " " + sequel;
        }

        @ExceptionHandler
        ResponseEntity<String> missing(LinkNotFoundException missing) {
            return ResponseEntity.status(missing.getStatusCode())
                    .body(missing.link().privatePath() + " " + missing.captures());
        }
    }
}
