package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.TestApp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;

class ObjectInUrlTests {
    @AutoClose
    static final TestApp APP = TestApp.start(Issues.class, "catalyst.warnings.fail=true");

    @ParameterizedTest
    @CsvSource({
        "action, /issues/2026/04/article/odes/links/x",
        "path, /archive/2026/04",
        "query, /search?of=2026&of=04",
        "optional, /archive/2026/04",
        "ownText, /archive/Odes%20and%20more",
        "byHand, /archive/Sonnets"
    })
    void aLinksObjectStandsForItsCaptures(String way, String url) {
        assertThat(APP.get("/issues/2026/04/article/odes/links/" + way)).hasToString("200 http://app.test" + url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"equal", "empty", "identity", "data", "array", "inQuery"})
    void anyOtherObjectWithoutATextThrows(String way) {
        assertThat(APP.get("/issues/2026/04/article/odes/links/" + way).text()).contains("has no text for a URL");
    }

    record Issue(String title) {}

    record Empty() {}

    record Article(String title) {
        @Override
        public String toString() {
            return title;
        }
    }

    static class Bare {}
    /** Prints itself as Lombok would have it. */
    static class Data {
        @Override
        public String toString() {
            return "ObjectInUrlTests.Data(id=1)";
        }
    }

    @RestController
    static class Issues {
        @Link("issues")
        Issue issue(int year, int month) {
            return new Issue("Spring");
        }

        @Chained("issue")
        @Link("article")
        Article article(String slug) {
            return new Article("Odes and more");
        }

        @Chained("article")
        @GET("links")
        String links(Context c, Issue issue, Article article, String way) {
            return String.valueOf(
                    switch (way) {
                        case "action" -> c.uriForAction("links", List.of(issue, article), List.of("x"));
                        case "path" -> c.uriFor("/archive", List.of(issue));
                        case "query" -> c.uriFor("/search", Map.of("of", issue));
                        case "optional" -> c.uriFor("/archive", List.of(Optional.of(issue)));
                        case "ownText" -> c.uriFor("/archive", List.of(article));
                        case "byHand" -> c.uriFor("/archive", List.of(new Article("Sonnets")));
                        case "equal" -> c.uriFor("/archive", List.of(new Issue("Spring")));
                        case "empty" -> c.uriFor("/archive", List.of(new Empty()));
                        case "identity" -> c.uriFor("/archive", List.of(new Bare()));
                        case "data" -> c.uriFor("/archive", List.of(new Data()));
                        case "array" -> c.uriFor("/archive", List.of(new int[1]));
                        default -> c.uriFor("/search", Map.of("of", new Bare()));
                    });
        }

        @ExceptionHandler
        String refused(IllegalArgumentException failure) {
            return failure.getMessage();
        }
    }
}
