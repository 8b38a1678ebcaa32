package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Args;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Private;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class SegmentParameterTests {
    @Test
    void aVariableMustNameOneCapture() {
        assertFound(
                failure(Twice.class),
                "[ambiguous-variable] Twice#show has the @PathVariable \"id\", which Twice#shop and Twice#hat each capture");
        assertThat(answer("GET /shop/1/hat/2", Mended.class)).isEqualTo("200 2");
    }

    @Test
    void anEndpointThatRepeatsALinksParameterAddsASegment() {
        assertFound(
                failure(Repeating.class),
                "[ambiguous-variable] Repeating#stock repeats the parameter \"id\" of its link Repeating#shop, which adds a segment: /shop/{id}/stock/{id2}");
        assertThat(answer("GET /shop/1/stock", Mended.class)).isEqualTo("200 1");
        assertThat(answer("GET /shop/1/year/2020", Mended.class)).isEqualTo("200 2020");
    }

    @Test
    void anEndpointThatHasTheLinksValueOrCountsItsArgsMeansTheSegment() {
        assertThat(answer("GET /shop/1/cap/2", Mended.class)).isEqualTo("200 3");
        assertThat(answer("GET /shop/1/counted/2", Mended.class)).isEqualTo("200 2");
    }

    @Test
    void aNullableSegmentIsRequiredAllTheSame() {
        assertFound(failure(Nullables.class), "[optional-segment] Nullables#list has the parameter \"String colour\"");
        assertThat(answer("GET /mended/list", Mended.class)).isEqualTo("200 0");
        assertThat(answer("GET /mended/find", Mended.class)).isEqualTo("200 any null");
    }

    record Shop(long id) {}

    @RestController
    static class Twice {
        @Link
        void shop(long id) {}

        @Chained("shop")
        @Link
        void hat(long id) {}

        @Chained("hat")
        @GET("")
        long show(@PathVariable("id") long hat) {
            return hat;
        }

        @Chained("hat")
        @DELETE("")
        void remove() {}
    }

    @RestController
    static class Repeating {
        @Link
        Shop shop(long id) {
            return new Shop(id);
        }

        @Chained("shop")
        @GET("stock")
        long stock(Long id) {
            return id;
        }
    }

    @RestController
    static class Nullables {
        @GET("list")
        void list(@Nullable String colour) {}

        @Private
        void helper(@Nullable String colour) {}
    }

    @RestController
    static class Mended {
        @Link
        Shop shop(long id) {
            return new Shop(id);
        }

        @Chained("shop")
        @Link
        void hat(long hatId) {}

        @Chained("hat")
        @GET("")
        long show(@PathVariable long hatId) {
            return hatId;
        }

        @Chained("shop")
        @GET("stock")
        long stock(@PathVariable long id) {
            return id;
        }

        @Chained("shop")
        @GET("year")
        int year(int year) {
            return year;
        }

        @Chained("shop")
        @GET("cap")
        long cap(Shop shop, long id) {
            return shop.id() + id;
        }

        @Chained("shop")
        @Args(1)
        long counted(long id) {
            return id;
        }

        @GET("list")
        int list(String... colour) {
            return colour.length;
        }

        @GET("find")
        String find(@RequestParam @Nullable String colour) {
            return "any " + colour;
        }
    }
}
