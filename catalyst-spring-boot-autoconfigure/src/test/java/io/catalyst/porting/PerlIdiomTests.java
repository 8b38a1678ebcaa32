package io.catalyst.porting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.catalyst.Action;
import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Private;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import io.catalyst.view.JsonView;
import java.net.URI;
import java.security.Principal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.util.function.ThrowingFunction;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** The forms of call that Catalyst applications use. */
class PerlIdiomTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Scripted.class,
            Books.class,
            Below.class,
            Shelf.class,
            CompactView.class,
            "catalyst.json-views.Public.expose-stash=a");

    private static String ask(ThrowingFunction<Context, Object> script) {
        return Scripted.run(APP, c -> c.res().body(String.valueOf(script.applyWithException(c))))
                .text();
    }

    @Test
    void aComponentsMethodTakesArgs() {
        assertThat(ask(c -> c.forward("Model::Shelf", "count", List.of("2", 3))))
                .isEqualTo("5");
        assertThat(ask(c -> {
                    c.detach("Controller::Books", "answer", List.of("given"));
                    return "went on";
                }))
                .isEqualTo("given");
    }

    @Test
    void anArgMayBeNull() {
        assertThat(ask(c -> c.forward("/books/nulls", Arrays.asList(null, null, "x", null))))
                .isEqualTo("null null [x, null] [null, null, x, null]");
        assertThat(ask(c -> c.forward("/books/show", Collections.singletonList(null))))
                .contains("no arg for its parameter");
    }

    @Test
    void aLinkTakesAnActionARelativeNameOrAFragment() {
        assertThat(ask(c -> {
                            Action show = c.actionFor(Books.class, "show");
                            return List.of(
                                    c.uriForAction(c.action()),
                                    c.uriForAction(show, List.of(1)),
                                    c.uriForAction(show, List.of(), List.of(2)),
                                    c.uriForAction(show, List.of(3), Map.of("a", 1)));
                        })
                        .replace("http://app.test", ""))
                .isEqualTo("[/run, /books/1, /books/2, /books/3?a=1]");
        assertThat(ask(c -> c.forward("/books/link"))).isEqualTo("http://app.test/books/1?a=1#the%20end");
        assertThat(ask(c -> c.actionFor(Books.class, "below/leaf"))).isEqualTo("/books/below/leaf");
    }

    @Test
    void aTypeFindsItsOwnViewBesideASubclass() {
        assertThat(ask(c -> c.view(JsonView.class) == c.view("JSON"))).isEqualTo("true");
        assertThat(ask(c -> c.view(CompactView.class) == c.view("Compact"))).isEqualTo("true");
    }

    @Test
    void theUserComesAsTheApplicationsOwnType() {
        Context c = Mockito.mock(Context.class, Mockito.CALLS_REAL_METHODS);
        assertThat(c.user(Shelf.class)).isNull();
        Shelf own = new Shelf();
        Mockito.when(c.user()).thenReturn(new TestingAuthenticationToken(own, ""));
        assertThat(c.user(Shelf.class)).isSameAs(own);
        assertThat(c.user(Principal.class)).isSameAs(c.user());
        assertThatIllegalStateException().isThrownBy(() -> c.user(String.class));
    }

    @RestController
    static class Books {
        @GET("")
        void show(long id) {}

        @Private
        String answer(String text) {
            return text;
        }

        @Private
        String nulls(Request req, Shelf shelf, Long id, String... rest) {
            return shelf + " " + id + " " + Arrays.toString(rest) + " " + req.args();
        }

        @Private
        URI link(Context c) {
            return c.uriForAction("show#the end", List.of(1), Map.of("a", 1));
        }
    }

    @CatalystController(namespace = "books/below")
    static class Below {
        @Private
        void leaf() {}
    }

    static class Shelf {
        int count(Context c, int left, int right) {
            return left + right;
        }
    }

    static class CompactView extends JsonView {
        CompactView() {
            super(JsonMapper.shared());
        }
    }
}
