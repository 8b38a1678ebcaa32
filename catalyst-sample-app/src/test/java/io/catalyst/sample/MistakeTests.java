package io.catalyst.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.sample.Visitor.Page;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A mistake brings the form back, with what was typed and a message for every wrong field. */
class MistakeTests extends WithALogin {

    @ParameterizedTest
    @CsvSource({"png, 850, 2500000", "png, 4000, 12000000", "jpeg, 1000, 500000", "gif, 50, 1000"})
    void aPhonesPhotoIsAccepted(String format, int width, int leastBytes) {
        byte[] photo = Images.noise(format, width, 1000);
        assertThat(photo).hasSizeGreaterThan(leastBytes);
        Page book = visitor.addBook(Map.of("cover", photo));
        assertThat(Arrays.equals(visitor.download(book.path() + "/cover"), photo))
                .isTrue();
    }

    @Test
    void aCoverPastTheLimitLeavesTheText() {
        Page form = visitor.addBook(Map.of("title", "Heavy", "cover", new byte[30_000_000]));
        assertThat(form.status()).isEqualTo(422);
        assertThat(form.value("title")).isEqualTo("Heavy");
        assertThat(form.message("cover")).isEqualTo("photo is larger than 20 MB.");
    }

    @ParameterizedTest
    @CsvSource({"png, 20", "png, 2000", "jpeg, 20", "jpeg, 2000", "gif, 20", "gif, 2000"})
    void anImageThatIsCutOffIsRefused(String format, int length) {
        assertThat(visitor.addBook(Map.of("cover", Arrays.copyOf(Images.noise(format, 100, 100), length)))
                        .message("cover"))
                .contains("cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1999.0", "9780141439518", "1e3", "soon", "3000", "-3001", ""})
    void aWrongYearStaysAndHidesNoOtherMistake(String year) {
        Page form = visitor.addBook(Map.of("title", " ", "published", year));
        assertThat(form.value("published")).isEqualTo(year);
        assertThat(form.message("published")).isEqualTo("Enter a whole number from -3000 to 2100.");
        assertThat(form.message("title")).isEqualTo("Enter a title.");
    }

    @Test
    void aGoodCoverIsAskedForAgain() {
        assertThat(visitor.addBook(Map.of("published", "3000", "cover", Images.noise("png", 9, 9)))
                        .message("cover"))
                .contains("choose it again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00A0", "\u200B", "\u3000\t", "\u3164", "\u0301"})
    void aTitleMustShowSomething(String title) {
        assertThat(visitor.addBook(Map.of("title", title)).message("title")).isEqualTo("Enter a title.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"😀", "e\u0301", "🇮🇸", "👨\u200D👩\u200D👧\u200D👦"})
    void charactersAreCountedAsAPersonDoes(String one) {
        assertThat(visitor.addBook(Map.of("title", one.repeat(200))).text("h1")).isEqualTo(one.repeat(200));
        assertThat(visitor.addBook(Map.of("title", one.repeat(201))).message("title"))
                .isEqualTo("Use 200 characters at most.");
    }

    @Test
    void aLineBreakIsOneCharacter() {
        String longest = ("x".repeat(99) + "\r\n").repeat(20);
        Page book = visitor.addBook(Map.of());
        assertThat(visitor.submit(book, "Post review", Map.of("remark", longest + "x"))
                        .message("remark"))
                .isEqualTo("Use 2000 characters at most.");
        assertThat(visitor.submit(book, "Post review", Map.of("remark", longest))
                        .text(".notice"))
                .isEqualTo("Thank you for your review.");
    }

    @Test
    void theAddressAfterAMistakeInAReviewLeadsToTheBook() {
        Page mistake = visitor.submit(visitor.open("/books/1"), "Post review", Map.of("remark", " "));
        assertThat(mistake.status()).isEqualTo(422);
        assertThat(visitor.open(mistake.path()).text("h1")).isEqualTo("Frankenstein");
    }

    @Test
    void whatWasTypedForARemovedBookIsShown() {
        Page book = visitor.addBook(Map.of());
        Page edit = visitor.open(book.path() + "/edit");
        visitor.submit(book, "Remove it", Map.of());
        Page late = visitor.submit(book, "Post review", Map.of("remark", "Long & <careful>"));
        assertThat(late.status()).isEqualTo(404);
        assertThat(late.text("article p")).isEqualTo("Long & <careful>");
        assertThat(visitor.submit(edit, "Save book", Map.of("title", "No", "published", "1815"))
                        .text("article p"))
                .isEqualTo("No Anon 1815");
        assertThat(visitor.open(book.path()).text("article")).isEmpty();
    }

    @Test
    void theErrorPageIsNoPageOfItsOwn() {
        Page page = visitor.open("/error");
        assertThat(page.status()).isEqualTo(404);
        assertThat(page.text("h1")).isEqualTo("Not on our shelves");
    }
}
