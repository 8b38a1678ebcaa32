package io.catalyst.sample.controller;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.Upload;
import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.sample.model.Book;
import io.catalyst.sample.model.BookForm;
import io.catalyst.sample.model.Books;
import io.catalyst.sample.model.Cover;
import io.catalyst.sample.model.ReviewForm;
import io.catalyst.sample.model.Reviews;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

/** The pages under {@code /books}. */
@CatalystController
class BooksController {

    private final Books books;
    private final Reviews reviews;

    BooksController(Books books, Reviews reviews) {
        this.books = books;
        this.reviews = reviews;
    }

    @Path
    @Args(0)
    @GET
    void list(Context c, @RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        c.stash().put("page", books.search(q, page));
    }

    /** Loads the book for everything under {@code /books/{id}}. An unknown id is a 404. */
    @Chained
    @PathPrefix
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
        c.stash().put("reviews", reviews.of(book));
        c.stash().putIfAbsent("form", ReviewForm.EMPTY);
    }

    @Chained("book")
    @Args(0)
    @GET
    void cover(Response res, Book book) {
        Cover cover = books.cover(book).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        res.contentType(cover.type()).body(cover.bytes());
    }

    @Local
    @Args(0)
    @GET
    @ActionName("new")
    void blank(Context c) {
        c.stash().put("form", BookForm.blank());
    }

    @Path
    @Args(0)
    @POST
    void create(Context c, @Valid @ModelAttribute("form") BookForm form, BindingResult errors) throws IOException {
        Upload upload = c.req().upload("cover");
        Cover cover = upload == null ? null : Cover.of(upload.bytes()).orElse(null);
        if (upload != null && cover == null) {
            errors.reject("cover", upload.basename() + " is not a PNG, JPEG or GIF image.");
        }
        if (errors.hasErrors()) {
            c.stash().put("template", "books/new");
            c.res().status(422);
            return;
        }
        long id = books.add(form, cover);
        c.flash().put("notice", "Added “" + form.title() + "”.");
        c.res().redirect(c.uriForAction("/books/show", List.of(id)), 303);
    }

    @Path("export.csv")
    @Args(0)
    @GET
    void export(Response res) throws IOException {
        res.contentType("text/csv").header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=books.csv");
        res.write(Csv.BYTE_ORDER_MARK + Csv.row("Title", "Author", "Published"));
        for (List<Book> batch = books.after(0);
                !batch.isEmpty();
                batch = books.after(batch.get(batch.size() - 1).id())) {
            res.write(batch.stream()
                    .map(book -> Csv.row(book.title(), book.author(), book.published()))
                    .collect(Collectors.joining()));
        }
    }
}
