package io.catalyst.sample.controller;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.Private;
import io.catalyst.annotation.Produces;
import io.catalyst.sample.model.Book;
import io.catalyst.sample.model.BookForm;
import io.catalyst.sample.model.Books;
import io.catalyst.sample.model.Cover;
import io.catalyst.sample.model.ReviewForm;
import io.catalyst.sample.model.Reviews;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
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

    @GET("")
    void list(Context c, @RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        c.stash("page", books.search(q, page));
    }

    /** Loads the book for everything under {@code /books/{id}}. An unknown id is a 404. */
    @Link("books")
    Optional<Book> book(Context c, long id) {
        Optional<Book> book = books.find(id);
        if (book.isEmpty() && c.action().name().equals("delete")) {
            c.detach("removed"); // A second click has what it wanted.
        }
        return book;
    }

    /** A browser gets the page, and a program that asks for JSON the book and its reviews. */
    @Chained("book")
    @GET("")
    @Produces({"text/html", "application/json"})
    void show(Context c, Book book) {
        c.stash("book", book).stash("reviews", reviews.of(book));
        c.stash().putIfAbsent("form", typedOr(c, ReviewForm.EMPTY));
    }

    @Chained("book")
    @GET("cover")
    void cover(Response res, Book book) {
        Cover cover = books.cover(book).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        res.contentType(cover.type()).body(cover.bytes());
    }

    @GET("new")
    @ActionName("new")
    void blank(Context c) {
        c.stash("form", typedOr(c, BookForm.blank()));
    }

    @POST("")
    void create(Context c, @Valid @ModelAttribute("form") BookForm form, BindingResult errors) throws IOException {
        Cover cover = CoverField.read(c.req(), errors);
        if (errors.hasErrors()) {
            c.stash("template", "books/new");
            c.res().status(422);
            return;
        }
        showBook(c, books.add(form, cover, c.req().param("key")), "Added “" + form.title() + "”.");
    }

    @Chained("book")
    @GET("edit")
    void edit(Context c, Book book) {
        c.stash("book", book).stash("form", typedOr(c, BookForm.of(book)));
    }

    @Chained("book")
    @POST("edit")
    void update(Context c, Book book, @Valid @ModelAttribute("form") BookForm form, BindingResult errors)
            throws IOException {
        Cover cover = CoverField.read(c.req(), errors);
        if (errors.hasErrors()) {
            c.stash("book", book).stash("template", "books/edit");
            c.res().status(422);
            return;
        }
        books.update(book, form, cover);
        showBook(c, book.id(), "The book is saved.");
    }

    @Chained("book")
    @POST("delete")
    void delete(Context c, Book book) {
        books.remove(book);
        c.forward("removed");
    }

    @Private
    void removed(Context c) {
        c.flash().put("notice", "The book is removed.");
        c.res().redirect(c.uriForAction("/books/list"), 303);
    }

    /** After a session has expired, the flash has what was typed before the new login. */
    private static Object typedOr(Context c, Object form) {
        return Objects.requireNonNullElse(c.flash().get("form"), form);
    }

    private static void showBook(Context c, long id, String notice) {
        c.flash().put("notice", notice);
        c.res().redirect(c.uriForAction("/books/show", List.of(id)), 303);
    }

    @GET("export.csv")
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
