package io.catalyst.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.sample.Visitor.Page;
import java.net.URLEncoder;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page that has outlived its session leads to the login page, and from there back. */
class ExpiredSessionTests extends WithALogin {

    private Page sendTooLate(Page old, String button, Map<String, ?> typed) {
        visitor.loseTheSession();
        Page login = visitor.submit(old, button, typed);
        assertThat(login.text(".error")).contains("expired");
        return visitor.logIn(login);
    }

    @Test
    void aReviewWaitsOnItsBook() {
        Page book = visitor.addBook(Map.of());
        Page back = sendTooLate(book, "Post review", Map.of("remark", "Long & <careful>"));
        assertThat(back.path()).isEqualTo(book.path());
        assertThat(back.value("remark")).isEqualTo("Long & <careful>");
        assertThat(back.html().select("article")).isEmpty();

        Page posted = visitor.submit(back, "Post review", Map.of());
        Page edit = visitor.open(posted.html().expectFirst("article a").attr("href"));
        assertThat(sendTooLate(edit, "Save review", Map.of("remark", "Better")).value("remark"))
                .isEqualTo("Better");
        assertThat(sendTooLate(posted, "Delete", Map.of()).text("article p")).isEqualTo("Long & <careful>");
    }

    @Test
    void aReviewOutlastsALookAtItsBookBeforeTheLogin() {
        Page book = visitor.open("/books/2");
        visitor.loseTheSession();
        Page login = visitor.submit(book, "Post review", Map.of("remark", "Patient"));
        visitor.open("/books/2");
        assertThat(visitor.logIn(login).value("remark")).isEqualTo("Patient");
    }

    @Test
    void aBookWaitsInItsForm() {
        Page back = sendTooLate(visitor.open("/books/new"), "Add book", Map.of("title", "Patient", "author", "Anon"));
        assertThat(back.value("title")).isEqualTo("Patient");
        Page edit = visitor.open(visitor.submit(back, "Add book", Map.of()).path() + "/edit");
        assertThat(sendTooLate(edit, "Save book", Map.of("author", "Other")).value("author"))
                .isEqualTo("Other");
    }

    @Test
    void loggingOutReturnsToThePage() {
        assertThat(sendTooLate(visitor.open("/books?page=2"), "Log out", Map.of())
                        .path())
                .isEqualTo("/books?page=2");
    }

    @Test
    void theLinkOnABookReturnsThereThroughEveryMishap() {
        visitor.loseTheSession();
        Page login = visitor.open(visitor.open("/books/2")
                .html()
                .expectFirst("main a:contains(Log in)")
                .attr("href"));
        Page wrong = visitor.submit(login, "Log in", Map.of("username", "Zoë", "password", "guess"));
        assertThat(wrong.text(".error")).contains("do not match");
        assertThat(wrong.value("username")).isEqualTo("Zoë");
        assertThat(sendTooLate(wrong, "Log in", Map.of("username", "demo", "password", "demo"))
                        .path())
                .isEqualTo("/books/2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//127.0.0.1:1", "http://127.0.0.1:1", "/\\127.0.0.1:1", "/\t/127.0.0.1:1", "/login"})
    void theWayBackStaysOnTheSite(String next) {
        visitor.loseTheSession();
        assertThat(visitor.logIn(visitor.open("/login?next=" + URLEncoder.encode(next, UTF_8)))
                        .path())
                .isEqualTo("/books");
    }
}
