package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Consumes;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Methods;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.PUT;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.Query;
import io.catalyst.annotation.Scheme;
import io.catalyst.support.Call;
import io.catalyst.support.Mvc;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;

class RoutingTests {

    @AutoClose
    private static final TestApp APP =
            TestApp.start(ShopController.class, ZebraController.class, "catalyst.allow-encoded-slashes=true");

    @Test
    void noMatchGoesOnToSpring() {
        assertThat(APP.get("/nowhere").status()).isEqualTo(404);
        assertThat(APP.get("/shop//items").status()).isEqualTo(404);
        assertThat(APP.get("/shop/echo/../items").status()).isEqualTo(404);
    }

    @Test
    void aWrongMethodOrContentTypeIsNamed() {
        Reply method = APP.call("DELETE /shop/items").send();
        assertThat(method.status()).isEqualTo(405);
        assertThat(method.header("Allow")).isEqualTo("GET, HEAD, OPTIONS, POST, PROPFIND");
        Reply type = APP.call("POST /shop/items").body("text/plain", "x").send();
        assertThat(type.status()).isEqualTo(415);
        assertThat(type.header("Accept")).isEqualTo("application/json");
        assertThat(APP.call("POST /shop/items")
                        .body("Application/JSON; charset=utf-8", "1")
                        .send())
                .hasToString("200 created");
    }

    @Test
    void headAndOptionsNeedNoActions() {
        assertThat(APP.call("HEAD /shop/items").send().header("Content-Length")).isEqualTo("5");
        assertThat(APP.call("OPTIONS /shop/items").send().header("Allow")).isEqualTo("GET,HEAD,OPTIONS,POST,PROPFIND");
    }

    @Test
    void methodOverridesAreIgnored() {
        Call call = APP.call("POST /shop/items?x-tunneled-method=GET").header("X-HTTP-Method-Override", "GET");
        assertThat(call.send()).hasToString("200 created");
    }

    @Test
    void aTrailingSlashIsRedirectedWithItsQuery() {
        Reply reply = APP.get("/shop/items/?a=b%20c");
        assertThat(reply).hasToString("308");
        assertThat(reply.header("Location")).isEqualTo("/shop/items?a=b%20c");
        assertThat(APP.get("/nowhere/").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"match,200 items", "reject,404"})
    void aTrailingSlashMayMatchOrBeRejected(String mode, String answer) {
        Mvc.runner(ShopController.class)
                .withPropertyValues("catalyst.trailing-slash=" + mode)
                .run(app -> assertThat(Mvc.get(app, "/shop/items/")).isEqualTo(answer));
    }

    @Test
    void encodedSlashesNeedTheirProperty() {
        assertThat(APP.get("/shop/echo/a%2Fb/%252F/c%5Cd;x")).hasToString("200 shop/echo [a/b, %2F, c\\d;x]");
        try (TestApp plain = TestApp.start(ShopController.class)) {
            assertThat(plain.get("/shop/echo/a%2Fb").status()).isEqualTo(400);
        }
    }

    @Test
    void tiesGoByClassNameAndThenSourceOrder() {
        assertThat(APP.get("/tie")).hasToString("200 last in the source");
    }

    @Test
    void aComposedAnnotationCarriesItsAttributes() {
        assertThat(APP.call("PUT /store/new").send()).hasToString("200 /shop/new [/store/new]");
        assertThat(APP.call("PUT /store/renamed/x").send().status()).isEqualTo(200);
        assertThat(APP.get("/store/new").status()).isEqualTo(405);
    }

    @Test
    void queryConditionsChooseBetweenActions() {
        assertThat(APP.get("/shop/items?s%6Frt=asc")).hasToString("200 sorted");
    }

    @Test
    void linksAreAbsoluteAndEncoded() {
        assertThat(APP.get("/shop/links").text().lines())
                .containsExactly(
                        "http://app.test/shop/items",
                        "http://app.test/a/%E2%99%A5/MONDAY?q=1%262&q=a%20b#top",
                        "https://app.test/shop/secure/7?n=1&n=2");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Local
    @Args(0)
    @PUT
    @interface Replace {}

    @RestController
    static class ShopController {
        @Local
        @Args(0)
        @GET
        @Methods("propfind")
        String items() {
            return "items";
        }

        @Path("items")
        @Args(0)
        @GET
        @Query("sort=asc")
        String sorted() {
            return "sorted";
        }

        @Path("items")
        @Args(0)
        @POST
        @Consumes("application/json")
        String create() {
            return "created";
        }

        @Local
        String echo(Request req) {
            return req.match() + " " + req.args();
        }

        @Local
        @Scheme("https")
        void secure(long id) {}

        @Path("/tie")
        String tie() {
            return "earlier class";
        }

        @Local
        String links(Context c) {
            return c.uriFor("items") + "\n"
                    + c.uriFor("/a#top", List.of("♥", DayOfWeek.MONDAY), Map.of("q", List.of("1&2", "a b"))) + "\n"
                    + c.uriForAction("/shop/secure", List.of(7), Map.of("n", new int[] {1, 2}));
        }
    }

    @CatalystController(namespace = "shop", path = "store")
    @ResponseBody
    static class ZebraController {
        @Path("/tie")
        String z() {
            return "first in the source";
        }

        @Path("/tie")
        String a() {
            return "second in the source";
        }

        @Path("/tie")
        String m() {
            return "last in the source";
        }

        @Replace
        @Args(1)
        void renamed() {}

        @Replace
        @ActionName("new")
        String create(Context c) {
            return c.action().privatePath() + " " + c.action().routes();
        }
    }
}
