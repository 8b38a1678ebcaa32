package io.catalyst.sample.model;

import jakarta.validation.constraints.Pattern;
import java.io.Serializable;
import java.time.Year;
import java.time.ZoneId;
import java.util.Objects;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;

/** What a user enters for a book. Every field is text, so that a mistake in one hides none in the others. */
public record BookForm(
        @Text(max = 200, message = "Enter a title.") String title,
        @Text(max = 200, message = "Enter an author.") String author,

        @Pattern(regexp = "-?\\p{Nd}{1,4}", message = YEAR) @Range(min = -3000, max = 2100, message = YEAR)
        String published)
        implements Serializable {
    private static final String YEAR = "Enter a whole number from -3000 to 2100.";

    public BookForm(@Nullable String title, @Nullable String author, @Nullable String published) {
        this.title = Objects.toString(title, "");
        this.author = Objects.toString(author, "");
        this.published = Objects.toString(published, "").strip();
    }

    public static BookForm blank() {
        return new BookForm("", "", Year.now(ZoneId.systemDefault()).toString());
    }

    public static BookForm of(Book book) {
        return new BookForm(book.title(), book.author(), String.valueOf(book.published()));
    }

    int year() {
        return Integer.parseInt(published);
    }
}
