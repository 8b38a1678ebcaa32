package io.catalyst.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.sample.Visitor.Page;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A double click, or a second one later, does no harm. */
class SendingTwiceTests extends WithALogin {

    /** Sends a form several times at once, and then once more. Returns the last answer. */
    private Page again(Page page, String button, Map<String, ?> typed) {
        Executor threads = task -> new Thread(task).start();
        List<CompletableFuture<Page>> clicks = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> visitor.submit(page, button, typed), threads))
                .limit(4)
                .toList();
        assertThat(clicks).extracting(click -> click.join().status()).containsOnly(200);
        return visitor.submit(page, button, typed);
    }

    @Test
    void aBookIsAddedOnce() {
        Page book = again(visitor.open("/books/new"), "Add book", Map.of("title", "Doubled", "author", "Anon"));
        assertThat(book.text(".notice")).isEqualTo("Added “Doubled”.");
        assertThat(visitor.open(book.path()).text(".notice")).isEmpty();
        assertThat(visitor.open("/books?q=Doubled").text("h1")).isEqualTo("1 book");
    }

    @Test
    void anotherFormOrAnotherTextAddsAnotherBook() {
        Page form = visitor.open("/books/new");
        visitor.submit(form, "Add book", Map.of("title", "Twin", "author", "Anon"));
        visitor.submit(form, "Add book", Map.of("title", "Twin", "author", "Other"));
        visitor.addBook(Map.of("title", "Twin", "author", "Anon"));
        assertThat(visitor.open("/books?q=Twin").text("h1")).isEqualTo("3 books");
    }

    @Test
    void aReviewIsPostedOnceAndMayBeDeletedTwice() {
        Page book = again(visitor.addBook(Map.of()), "Post review", Map.of("remark", "Fine"));
        assertThat(book.html().select("article")).hasSize(1);
        Page after = again(book, "Delete", Map.of());
        assertThat(after.path()).isEqualTo(book.path());
        assertThat(after.text(".notice")).isEqualTo("Your review is deleted.");
        assertThat(after.html().select("article")).isEmpty();
    }

    @Test
    void aBookIsEditedAndKeepsItsCoverUntilItGetsAnother() {
        byte[] first = Images.noise("png", 9, 9);
        byte[] second = Images.noise("gif", 9, 9);
        String path = visitor.addBook(Map.of("title", "Draft", "cover", first)).path();
        Page form = visitor.open(path + "/edit");
        assertThat(form.value("title")).isEqualTo("Draft");
        assertThat(visitor.submit(form, "Save book", Map.of("author", "")).message("author"))
                .isEqualTo("Enter an author.");
        assertThat(again(form, "Save book", Map.of("title", "Mended")).text("h1"))
                .isEqualTo("Mended");
        assertThat(visitor.open("/books?q=Mended").text("h1")).isEqualTo("1 book");
        assertThat(visitor.download(path + "/cover")).isEqualTo(first);
        visitor.submit(form, "Save book", Map.of("cover", second));
        assertThat(visitor.download(path + "/cover")).isEqualTo(second);
        visitor.loseTheSession();
        assertThat(visitor.open(path + "/edit").path()).isEqualTo("/login");
    }

    @Test
    void aBookMayBeRemovedTwiceWithItsReviews() {
        Page book = visitor.submit(visitor.addBook(Map.of()), "Post review", Map.of("remark", "Fine"));
        assertThat(again(book, "Remove it", Map.of()).text(".notice")).isEqualTo("The book is removed.");
        assertThat(visitor.open(book.path()).status()).isEqualTo(404);
    }
}
