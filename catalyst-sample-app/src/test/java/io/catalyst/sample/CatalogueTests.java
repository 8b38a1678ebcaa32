package io.catalyst.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;

import io.catalyst.sample.model.Review;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;
import org.springframework.transaction.annotation.Transactional;

@SpringBootTest
@AutoConfigureMockMvc
@Transactional
class CatalogueTests {

    @Autowired
    MockMvcTester mvc;

    @Autowired
    JdbcClient jdbc;

    private MvcTestResult addBook(String title, String year, byte[] cover) {
        return mvc.post()
                .uri("/books")
                .multipart()
                .file(new MockMultipartFile("cover", cover.length == 0 ? "" : "cover.png", "image/png", cover))
                .param("title", title)
                .param("author", "Anon")
                .param("published", year)
                .with(csrf())
                .with(user("demo"))
                .exchange();
    }

    private MvcTestResult post(String user, String path, String remark) {
        return mvc.post()
                .uri(path)
                .formField("stars", "4")
                .formField("remark", remark)
                .with(csrf())
                .with(user(user))
                .exchange();
    }

    /** Adds a review by the demo user, and returns the path of its form. */
    private String reviewToEdit() {
        post("demo", "/books/1/reviews", "First thoughts");
        return "/books/1/reviews/" + storedReview().id() + "/edit";
    }

    private Review storedReview() {
        return jdbc.sql("select id, reader, stars, remark from review")
                .query(Review.class)
                .single();
    }

    @Test
    void theApiListsAndShowsBooks() {
        assertThat(mvc.get().uri("/api/books"))
                .bodyJson()
                .isLenientlyEqualTo("{\"total\":12,\"next\":\"http://localhost/api/books?page=2\"}");
        assertThat(mvc.get().uri("/api/books/1"))
                .bodyJson()
                .isStrictlyEqualTo(
                        "{\"book\":{\"id\":1,\"title\":\"Frankenstein\",\"author\":\"Mary Shelley\",\"published\":1818,\"hasCover\":false}}");
        assertThat(mvc.get().uri("/api/books/999")).hasStatus(404);
    }

    @Test
    void oneUrlServesThePageAndItsJson() {
        assertThat(mvc.get().uri("/books/1")).hasContentTypeCompatibleWith("text/html");
        assertThat(mvc.get().uri("/books/1").header("Accept", "application/json"))
                .bodyText()
                .startsWith("{\"book\":{\"id\":1,")
                .endsWith("\"reviews\":[]}");
        assertThat(mvc.get().uri("/api/books?page=2")).bodyJson().doesNotHavePath("next");
    }

    @Test
    void aNewslettersLinkOpensTheCatalogue() {
        assertThat(mvc.get().uri("/books").with(request -> {
                    request.setQueryString("utm_campaign=50%off&utm_term=f%EAte");
                    return request;
                }))
                .hasStatusOk();
    }

    @Test
    void onlyThePublicEndpointAllowsACallback() {
        assertThat(mvc.get().uri("/api/public/latest?callback=f"))
                .bodyText()
                .startsWith("f({\"titles\":[\"Pride and Prejudice\",\"源氏物語\"");
        assertThat(mvc.get().uri("/api/books?callback=f")).bodyText().startsWith("{");
    }

    @Test
    void searchIgnoresCaseAndPagingKeepsTheQuery() {
        assertThat(mvc.get().uri("/books?q=ВОЙНА")).bodyText().contains("1 book<", "Лев Толстой");
        assertThat(mvc.get().uri("/books").queryParam("q", "%")).bodyText().contains("0 books");
        assertThat(mvc.get().uri("/books?q=&page=99"))
                .bodyText()
                .contains("Page 2 of 2", "href=\"http://localhost/books?q=&amp;page=1\"");
    }

    @Test
    void changesNeedALogin() {
        assertThat(mvc.get().uri("/books/new")).hasRedirectedUrl("/login");
        assertThat(mvc.post().uri("/books/1/reviews").with(csrf())).hasRedirectedUrl("/login");
    }

    @Test
    void aFaultyFormComesBackWithItsErrorsAndItsText() {
        assertThat(addBook("<b>", "soon", "<svg/>".getBytes(UTF_8)))
                .hasStatus(422)
                .bodyText()
                .contains("value=\"&lt;b&gt;\"", "Enter a whole number", "cover.png is not a PNG, JPEG or GIF image.");
        assertThat(post("demo", "/books/1/reviews", " "))
                .hasStatus(422)
                .bodyText()
                .contains("Frankenstein", "Write a few words.");
    }

    @Test
    void aNulThatPostgresWouldRefuseIsAFormError() {
        assertThat(addBook("a\0b", "2026", new byte[0]))
                .hasStatus(422)
                .bodyText()
                .contains("Remove the NUL character.");
    }

    @Test
    void aReviewBelongsToItsBookAndItsReader() {
        assertThat(post("demo", "/books/1/reviews", "<i>Good</i>")).hasRedirectedUrl("http://localhost/books/1");
        assertThat(mvc.get().uri("/books/1")).bodyText().contains("&lt;i&gt;Good&lt;/i&gt;");
        long id = jdbc.sql("select id from review").query(long.class).single();
        assertThat(post("demo", "/books/2/reviews/" + id + "/delete", "")).hasStatus(404);
        assertThat(post("other", "/books/1/reviews/" + id + "/delete", "")).hasStatus(403);
        assertThat(post("demo", "/books/1/reviews/" + id + "/delete", "")).hasStatus(303);
        assertThat(mvc.get().uri("/books/1")).bodyText().doesNotContain("Good");
    }

    @Test
    void aReaderEditsTheirOwnReview() {
        String edit = reviewToEdit();
        assertThat(mvc.get().uri("/books/1").with(user("demo"))).bodyText().contains("href=\"" + edit + "\"");
        assertThat(mvc.get().uri(edit).with(user("demo")))
                .hasViewName("reviews/edit")
                .bodyText()
                .contains("Frankenstein", ">First thoughts</textarea>", "action=\"" + edit + "\"", "Log out demo");
        MvcTestResult saved = post("demo", edit, "Second thoughts");
        assertThat(saved).hasRedirectedUrl("/books/1");
        assertThat(mvc.get().uri("/books/1").cookie(saved.getResponse().getCookies()))
                .bodyText()
                .contains("Second thoughts", "Your review is saved.")
                .doesNotContain("First thoughts");
    }

    @Test
    void nobodyElseEditsAReview() {
        String edit = reviewToEdit();
        assertThat(mvc.get().uri("/books/1").with(user("other"))).bodyText().doesNotContain(edit);
        assertThat(mvc.get().uri(edit)).hasRedirectedUrl("/login");
        assertThat(mvc.get().uri(edit).with(user("other"))).hasStatus(403);
        assertThat(post("other", edit, "Mine now")).hasStatus(403);
        assertThat(post("demo", edit.replace("/books/1/", "/books/2/"), "Elsewhere"))
                .hasStatus(404);
        assertThat(storedReview().remark()).isEqualTo("First thoughts");
    }

    @Test
    void aFaultyEditComesBackAndIsNotSaved() {
        assertThat(post("demo", reviewToEdit(), " "))
                .hasStatus(422)
                .bodyText()
                .contains("Save review", "Write a few words.");
        assertThat(storedReview().remark()).isEqualTo("First thoughts");
    }

    @Test
    void anEditChangesOnlyTheStarsAndTheRemark() {
        String edit = reviewToEdit();
        long id = storedReview().id();
        assertThat(mvc.post()
                        .uri(edit)
                        .formField("stars", "2")
                        .formField("remark", "Dull")
                        .formField("reader", "other")
                        .formField("id", "999")
                        .with(csrf())
                        .with(user("demo")))
                .hasRedirectedUrl("/books/1");
        assertThat(storedReview()).isEqualTo(new Review(id, "demo", 2, "Dull"));
    }

    @Test
    void anEditNeedsTheTokenOfItsForm() {
        String edit = reviewToEdit();
        assertThat(mvc.get().uri(edit).with(user("demo")))
                .bodyText()
                .containsPattern("/edit\"[^>]*>\\s*<input type=\"hidden\" name=\"_csrf\"");
        assertThat(mvc.post()
                        .uri(edit)
                        .formField("stars", "1")
                        .formField("remark", "Forged")
                        .with(user("demo")))
                .hasStatus(403);
        assertThat(storedReview().remark()).isEqualTo("First thoughts");
    }

    @Test
    void theExportKeepsAFormulaAsText() {
        assertThat(addBook("=1+1, \"quoted\"", "2026", new byte[0])).hasStatus(303);
        assertThat(mvc.get().uri("/books/export.csv"))
                .hasContentType("text/csv;charset=UTF-8")
                .bodyText()
                .startsWith("\uFEFF\"Title\",\"Author\",\"Published\"\r\n")
                .contains("\"Ἱστορίαι\",\"Ἡρόδοτος\",-430\r\n")
                .endsWith("\"'=1+1, \"\"quoted\"\"\",\"Anon\",2026\r\n");
    }

    @Test
    void aPageShowsTheRoutes() {
        assertThat(mvc.get().uri("/routes"))
                .bodyText()
                .contains("/books/{id}/reviews/{reviewId}/delete", "/books/book → /reviews/review");
    }
}
