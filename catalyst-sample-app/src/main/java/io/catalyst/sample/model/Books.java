package io.catalyst.sample.model;

import jakarta.annotation.PostConstruct;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The books. Its SQL runs on H2 and PostgreSQL. */
@Repository
public class Books {

    private static final int PAGE_SIZE = 8;
    private static final String SELECT =
            "select id, title, author, published, cover is not null as has_cover from book ";

    private final JdbcClient jdbc;

    Books(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Gives search text to the books that have none: the first twelve, and those that an older version stored. */
    @PostConstruct
    void completeSearchText() {
        for (Book book :
                jdbc.sql(SELECT + "where search_text is null").query(Book.class).list()) {
            jdbc.sql("update book set search_text = ? where id = ? and search_text is null")
                    .params(SearchText.of(book.title(), book.author()), book.id())
                    .update();
        }
    }

    /** Returns a page of the books that have each word in their title or author, newest entry first. */
    public Page search(String query, int page) {
        List<String> words = SearchText.words(query);
        String matching = "where true " + "and position(? in search_text) > 0 ".repeat(words.size());
        int total = jdbc.sql("select count(*) from book " + matching)
                .params(words)
                .query(int.class)
                .single();
        int pages = Math.max(1, (total + PAGE_SIZE - 1) / PAGE_SIZE);
        int number = Math.max(1, Math.min(page, pages));
        List<Book> books = jdbc.sql(SELECT + matching + "order by id desc limit ? offset ?")
                .params(words)
                .params(PAGE_SIZE, (number - 1) * PAGE_SIZE)
                .query(Book.class)
                .list();
        return new Page(books, number, pages, total);
    }

    /** Returns the next batch in order of entry, so that an export holds neither all books nor a connection. */
    public List<Book> after(long id) {
        return jdbc.sql(SELECT + "where id > ? order by id limit 500")
                .param(id)
                .query(Book.class)
                .list();
    }

    public Optional<Book> find(long id) {
        return jdbc.sql(SELECT + "where id = ?").param(id).query(Book.class).optional();
    }

    public Optional<Cover> cover(Book book) {
        return jdbc.sql("select cover from book where id = ?")
                .param(book.id())
                .query(byte[].class)
                .optional()
                .flatMap(Cover::of);
    }

    /** Returns the book's id. If the same form has been sent before, that is the book that it added. */
    public long add(BookForm book, @Nullable Cover cover, @Nullable String key) {
        UUID sending = Sending.of(key, book, cover == null ? 0 : Arrays.hashCode(cover.bytes()));
        try {
            jdbc.sql(
                            "insert into book (title, author, published, search_text, sending, cover) values (?, ?, ?, ?, ?, ?)")
                    .params(
                            book.title(),
                            book.author(),
                            book.year(),
                            SearchText.of(book.title(), book.author()),
                            sending)
                    .param(cover == null ? null : cover.bytes())
                    .update();
        } catch (DuplicateKeyException sentBefore) {
            // The database decides, so this holds for two requests at once, and for two servers.
        }
        return jdbc.sql("select id from book where sending = ?")
                .param(sending)
                .query(long.class)
                .single();
    }

    /** Without a new cover, the old one stays. */
    public void update(Book book, BookForm form, @Nullable Cover cover) {
        jdbc.sql(
                        "update book set title = ?, author = ?, published = ?, search_text = ?, cover = coalesce(?, cover) where id = ?")
                .params(form.title(), form.author(), form.year(), SearchText.of(form.title(), form.author()))
                .param(cover == null ? null : cover.bytes())
                .param(book.id())
                .update();
    }

    @Transactional
    public void remove(Book book) {
        jdbc.sql("delete from review where book_id = ?").param(book.id()).update();
        jdbc.sql("delete from book where id = ?").param(book.id()).update();
    }
}
