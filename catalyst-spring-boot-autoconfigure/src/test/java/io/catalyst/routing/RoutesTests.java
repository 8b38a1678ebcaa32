package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.catalyst.Action;
import io.catalyst.Context;
import io.catalyst.Routes;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.annotation.Scheme;
import io.catalyst.support.Mvc;
import io.catalyst.support.TestApp;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.springframework.format.FormatterRegistry;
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

    @Test
    void aValueIsWrittenByItsConverterAndAnOptionalByWhatItHolds() {
        try (TestApp app = TestApp.start(Stock.class)) {
            assertThat(app.get("/stock/links?gone=1").text().split(" "))
                    .containsExactly(
                            "http://app.test/stock/sku/ab?day=2020-01-02",
                            "http://app.test/x/ab?s=cd",
                            "http://app.test/stock/links?s=ab",
                            "ab[ab]");
            Routes routes = app.bean(Routes.class);
            assertThat(routes.uriForAction(URI.create("/"), "/stock/links", Map.of("n", OptionalInt.of(1))))
                    .hasToString("/stock/links?n=1");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> routes.uriForAction(URI.create("/"), "/stock/sku", List.of(Optional.empty())));
        }
    }

    record Sku(String v) {}

    @RestController
    static class Stock implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(String.class, Sku.class, Sku::new);
            registry.addConverter(Sku.class, String.class, Sku::v);
        }

        @Local
        void sku(Sku sku) {}

        @Private
        String text(Context c, String text) {
            return text + c.req().args();
        }

        @Local
        String links(Context c) {
            Sku sku = new Sku("ab");
            return c.uriForAction("/stock/sku", List.of(sku), Map.of("day", LocalDate.of(2020, 1, 2))) + " "
                    + c.uriFor("/x", List.of(Optional.of(sku)), Map.of("s", List.of(new Sku("cd"), Optional.empty())))
                    + " "
                    + c.req().uriAppending(Map.of("s", sku, "gone", Optional.empty())) + " "
                    + c.forward("text", List.of(sku));
        }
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
