package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.View;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.End;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Produces;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.view.RenderView;
import java.util.Objects;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

class ProducesTests {

    @AutoClose
    static final TestApp APP =
            TestApp.start(Books.class, "catalyst.warnings.fail=true", "catalyst.views-by-type.text/csv=Csv");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /books/one   | */*                                     | application/json         | 200 {"n":1}
            /books/one   | text/csv                                | text/csv                 | 200 n,1
            /books/one   | application/json;q=0.5, text/*          | text/csv                 | 200 n,1
            /books/one   | */*, application/json;q=0               | text/csv                 | 200 n,1
            /books/one   | text/csv, application/json              | text/csv                 | 200 n,1
            /books/one   | application/vnd.book+json               | application/vnd.book+json | 200 {"n":1}
            /books/one   | image/png                               | ''                       | 406
            /books/one   | nonsense                                | ''                       | 406
            /books/two   | text/plain;q=0.9, text/csv;q=0.1        | text/plain               | 200 text
            /books/two   | text/plain;q=0.1, text/csv;q=0.9        | text/csv                 | 200 csv
            /books/other | */*                                     | application/json         | 500
            """)
    void theBestTypeAnswers(String path, String accept, String type, String answer) {
        Reply reply = APP.call("GET " + path).header("Accept", accept).send();
        assertThat(reply.toString()).startsWith(answer);
        assertThat(Objects.toString(reply.header("Content-Type"), "")).startsWith(type);
        assertThat(reply.header("Vary")).isEqualTo("Accept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "text/csv", "text/*;q=0.2, application/json;q=0.1", "image/png"})
    void aReturnedValueGetsTheTypeThatItsTwinWould(String accept) {
        Reply action = APP.call("GET /books/text").header("Accept", accept).send();
        Reply stock = APP.call("GET /stock").header("Accept", accept).send();
        assertThat(action + " " + action.header("Content-Type")).isEqualTo(stock + " " + stock.header("Content-Type"));
    }

    @CatalystController
    static class Books {
        @GET("one")
        @Produces({"application/json", "text/csv", "application/vnd.book+json"})
        void one(Context c) {
            c.stash("n", 1);
        }

        @GET("two")
        @Produces("text/plain")
        void plain(Response res) {
            res.body("text");
        }

        @GET("two")
        @Produces("text/csv")
        void csv(Response res) {
            res.body("csv");
        }

        @GET("other")
        @Produces("application/pdf")
        void unrendered() {}

        @GET("text")
        @Produces({"application/json", "text/csv"})
        @ResponseBody
        String text() {
            return "1";
        }

        @GetMapping(
                path = "/stock",
                produces = {"application/json", "text/csv"})
        @ResponseBody
        String stock() {
            return "1";
        }

        @End
        @ActionClass(RenderView.class)
        void render() {}

        @Bean
        static View csvView() {
            return c -> c.res().body("n," + c.stash("n"));
        }
    }
}
