package io.catalyst.sample.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The reviews. Each is reached through its book. */
@Repository
public class Reviews {

    private static final String SELECT = "select id, reader, stars, remark from review where book_id = ? ";

    private final JdbcClient jdbc;

    Reviews(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<Review> of(Book book) {
        return jdbc.sql(SELECT + "order by id")
                .param(book.id())
                .query(Review.class)
                .list();
    }

    public Optional<Review> find(Book book, long id) {
        return jdbc.sql(SELECT + "and id = ?")
                .params(book.id(), id)
                .query(Review.class)
                .optional();
    }

    public boolean exists(long id) {
        return jdbc.sql("select count(*) from review where id = ?")
                        .param(id)
                        .query(int.class)
                        .single()
                > 0;
    }

    public void add(Book book, String reader, ReviewForm review, @Nullable String key) {
        try {
            jdbc.sql("insert into review (book_id, reader, stars, remark, sending) values (?, ?, ?, ?, ?)")
                    .params(
                            book.id(),
                            reader,
                            review.rating(),
                            review.remark(),
                            Sending.of(key, book.id(), reader, review))
                    .update();
        } catch (DuplicateKeyException sentBefore) {
            // It is saved already.
        }
    }

    public void update(Review review, ReviewForm form) {
        jdbc.sql("update review set stars = ?, remark = ? where id = ?")
                .params(form.rating(), form.remark(), review.id())
                .update();
    }

    public void remove(Review review) {
        jdbc.sql("delete from review where id = ?").param(review.id()).update();
    }
}
