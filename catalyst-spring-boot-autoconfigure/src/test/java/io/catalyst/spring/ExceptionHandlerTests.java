package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Private;
import io.catalyst.support.Mvc;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;

/** Whose ExceptionHandler answers, where a flow runs through several controllers. */
class ExceptionHandlerTests {
    @ParameterizedTest
    @CsvSource({
        "/books/thrown/loans, link",
        "/books/recorded/loans, link",
        "/books/missing/loans, link",
        "/books/both/loans, endpoint",
        "/books/other/loans, advice",
        "/books/fine/loans, advice",
        "/books/fine/helped, link"
    })
    void theEndpointsComesFirstThenThatOfTheThrowerThenAdvice(String path, String expected) {
        Mvc.runner(Books.class, Loans.class, Advice.class)
                .run(app -> assertThat(Mvc.get(app, path)).isEqualTo("200 " + expected));
    }

    @RestController
    static class Books {
        @Link("books")
        Optional<String> book(Context c, String how) {
            switch (how) {
                case "thrown" -> help();
                case "recorded" -> c.error(new NoSuchElementException());
                case "both" -> throw new ArithmeticException();
                case "other" -> throw new UnsupportedOperationException();
                default -> {}
            }
            return Optional.of(how).filter(any -> !how.equals("missing"));
        }

        @Private
        void help() {
            throw new NoSuchElementException();
        }

        @ExceptionHandler({NoSuchElementException.class, ArithmeticException.class, ResponseStatusException.class})
        String handle() {
            return "link";
        }
    }

    @RestController
    @Chained("/books/book")
    static class Loans {
        @GET("loans")
        void loans() {
            throw new NoSuchElementException();
        }

        @GET("helped")
        void helped(Context c) {
            c.forward("/books/help");
        }

        @ExceptionHandler(ArithmeticException.class)
        String handle() {
            return "endpoint";
        }
    }

    @RestControllerAdvice
    static class Advice {
        @ExceptionHandler(RuntimeException.class)
        String handle() {
            return "advice";
        }
    }
}
