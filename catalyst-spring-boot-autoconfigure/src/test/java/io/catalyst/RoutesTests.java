package io.catalyst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Scheme;
import io.catalyst.support.Mvc;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

class RoutesTests {

    @Test
    void aLinkIsBuiltWithNoRequestEvenByABeanThatTheRoutesDependOn() {
        Mvc.runner(Books.class, Mailer.class).run(app -> {
            Routes routes = app.getBean(Mailer.class).routes();
            assertThat(routes.actions()).extracting(Action::privatePath).containsExactly("/books/book", "/books/page");
            for (String base : List.of("http://example.org/shop", "http://example.org/shop/")) {
                assertThat(routes.uriForAction(URI.create(base), "/books/page", List.of("é", 2), Map.of("q", "a&b")))
                        .hasToString("https://example.org/shop/books/%C3%A9/page/2?q=a%26b");
            }
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> routes.uriForAction(URI.create("http://example.org"), "/books/page"));
            assertThatIllegalArgumentException()
                    .isThrownBy(() ->
                            routes.uriForAction(URI.create("http://example.org?a"), "/books/page", List.of("a", 2)));
        });
    }

    record Mailer(Routes routes) implements WebMvcConfigurer {}

    @RestController
    static class Books {
        @Link("books")
        void book(String name) {}

        @Chained("book")
        @GET("page")
        @Scheme("https")
        void page(int number) {}
    }
}
