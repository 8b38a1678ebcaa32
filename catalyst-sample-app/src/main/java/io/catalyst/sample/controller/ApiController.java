package io.catalyst.sample.controller;

import io.catalyst.Context;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.sample.model.Book;
import io.catalyst.sample.model.Books;
import io.catalyst.sample.model.Page;
import java.util.Map;
import java.util.Optional;
import org.springframework.web.bind.annotation.RequestParam;

/** The JSON API under {@code /api}. */
@CatalystController
class ApiController {

    private final Books books;

    ApiController(Books books) {
        this.books = books;
    }

    @Chained
    @PathPrefix
    @CaptureArgs
    void base(Context c) {
        c.stash().put("current_view", "JSON");
    }

    @Chained("base")
    @PathPart("books")
    @Args(0)
    @GET
    void list(Context c, @RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        Page found = books.search(q, page);
        c.stash().put("books", found.books());
        c.stash().put("total", found.total());
        if (found.number() < found.pages()) {
            c.stash().put("next", c.req().uriWith(Map.of("page", found.number() + 1)));
        }
    }

    @Chained("base")
    @PathPart("books")
    @CaptureArgs
    Optional<Book> book(long id) {
        return books.find(id);
    }

    @Chained("book")
    @PathPart("")
    @Args(0)
    @GET
    void show(Context c, Book book) {
        c.stash().put("book", book);
    }

    /** Any site can read JSONP, so it has a view of its own that only this public list uses. */
    @Chained("base")
    @PathPart("public/latest")
    @Args(0)
    @GET
    void latest(Context c) {
        c.stash()
                .put(
                        "titles",
                        books.search("", 1).books().stream().map(Book::title).toList());
        c.stash().put("current_view", "JSONP");
    }
}
