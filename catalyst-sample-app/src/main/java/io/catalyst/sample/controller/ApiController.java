package io.catalyst.sample.controller;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.sample.model.Book;
import io.catalyst.sample.model.Books;
import io.catalyst.sample.model.Page;
import io.swagger.v3.oas.annotations.Operation;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The JSON API under {@code /api}. */
@CatalystController
@Chained("base")
class ApiController {

    private final Books books;

    /** A page of books, with the address of the next if there is one. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record BookList(List<Book> books, int total, @Nullable URI next) {}

    record OneBook(Book book) {}

    ApiController(Books books) {
        this.books = books;
    }

    @Link("api")
    void base() {}

    @GET("books")
    @ResponseBody
    @Operation(summary = "Search the catalogue")
    BookList list(Request req, @RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        Page found = books.search(q, page);
        URI next = found.number() < found.pages() ? req.uriWith(Map.of("page", found.number() + 1)) : null;
        return new BookList(found.books(), found.total(), next);
    }

    @Link("books")
    Optional<Book> book(long id) {
        return books.find(id);
    }

    @Chained("book")
    @GET("")
    @ResponseBody
    @Operation(summary = "Get one book")
    OneBook show(Book book) {
        return new OneBook(book);
    }

    /** Any site can read JSONP, so it has a view of its own that only this public list uses. */
    @GET("public/latest")
    void latest(Context c) {
        c.stash("titles", books.search("", 1).books().stream().map(Book::title).toList());
        c.forward("View::JSONP");
    }
}
