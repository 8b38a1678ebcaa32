package outside;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BooksController {

    record Book(long id, String title) {}

    @Link("books")
    Book book(long id) {
        return new Book(id, "Emma");
    }

    @Chained("book")
    @GET("")
    Book show(Book book) {
        return book;
    }

    @Chained("book")
    @GET("stash")
    void stash(Context c, Book book) {
        c.stash("title", book.title()).forward("View::JSON");
    }

    @Chained("book")
    @POST("lend")
    String lend(Book book, @RequestParam String to) {
        return book.title() + " is lent to " + to;
    }

    @Chained("book")
    @POST("rename")
    Book rename(Book book, @RequestBody Book given) {
        return new Book(book.id(), given.title());
    }
}
