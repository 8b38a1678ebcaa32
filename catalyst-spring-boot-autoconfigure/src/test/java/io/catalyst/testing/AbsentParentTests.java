package io.catalyst.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.autoconfigure.CatalystSliceAutoConfiguration;
import io.catalyst.support.Mvc;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;

class AbsentParentTests {

    @Test
    void theMessageNamesTheControllerToList() {
        Mvc.runner(ReviewsController.class)
                .withConfiguration(AutoConfigurations.of(CatalystSliceAutoConfiguration.class))
                .run(
                        app -> assertThat(app)
                                .getFailure()
                                .hasStackTraceContaining(
                                        "its controller Catalogue is not in this test. List Catalogue.class beside ReviewsController.class"));
    }

    @CatalystController(namespace = "books")
    static class Catalogue {
        @Link("books")
        void book(long id) {}
    }

    @CatalystController
    static class ReviewsController {
        @Chained("/books/book")
        @GET("reviews")
        void list() {}
    }
}
