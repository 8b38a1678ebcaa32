package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.LocalRegex;
import io.catalyst.annotation.Matches;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.annotation.Private;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.view.RenderView;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.Assert;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.RedirectView;

class ParameterTests {

    @AutoClose
    private static final TestApp APP = TestApp.start(
            TypesController.class, BooksController.class, ResultsController.class, IsbnConverter.class, Formats.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number/-007 | -7
            number/9223372036854775807 | 9223372036854775807
            small/127 | 127
            decimal/1.50 | 1.50
            flag/true | true
            id/123e4567-e89b-12d3-a456-426614174000 | 123e4567-e89b-12d3-a456-426614174000
            day/MONDAY | MONDAY
            date/2026-02-28 | 2026-02-28
            formatted/28.02.2026 | 2026-02-28
            zone/CET/+02:00 | CET +02:00
            isbn/978 | Isbn[digits=978]
            shelf/a | Shelf[name=A]
            slug/a-b | a-b
            rest/1/a/b | 1 [a, b]
            rest/1 | 1 []
            numbers/1/2 | [1, 2]
            counted/a/b | [a, b]
            r12/x | 12 [x]
            """)
    void positionalParametersAreConverted(String path, String answer) {
        assertThat(APP.get("/types/" + path)).hasToString("200 " + answer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "number/0x10", "number/+1", "number/1.0", "number/%201", "number/%D9%A1", "number/-",
                        "number/9223372036854775808", "number", "number/1/2",
                "small/128", "decimal/NaN", "decimal/1e999", "flag/yes", "id/1-1-1-1-1", "day/someday",
                        "date/2026-02-30", "formatted/2026", "isbn/x",
                "slug/A", "rest", "numbers/1/x", "counted/a"
            })
    void aSegmentThatDoesNotConvertIsNoMatch(String path) {
        assertThat(APP.get("/types/" + path).status()).isEqualTo(404);
    }

    @Test
    void aConverterThatBreaksIsNotTakenForNoMatch() {
        assertThat(APP.get("/types/isbn/down").status()).isEqualTo(500);
    }

    @Test
    void aConverterRunsOnlyBehindTheFiltersAndItsRequestIsStillDecodedStrictly() {
        assertThat(APP.call("PUT /types/titled/1")
                        .body(Call.FORM + ";charset=latin1", "t=%E9")
                        .send())
                .hasToString("200 é t=%E9");
    }

    @Test
    void aChildGetsTheNearestValueOfItsType() {
        assertThat(APP.get("/books/1/show")).hasToString("200 Book[title=one] 1");
        assertThat(APP.get("/books/1/sequel/read")).hasToString("200 Book[title=one II]");
    }

    @Test
    void anEmptyOptionalOrANeededNullIsNotFound() {
        assertThat(APP.get("/books/2/show").status()).isEqualTo(404);
        assertThat(APP.get("/books/1/missing/needs").status()).isEqualTo(404);
        assertThat(APP.get("/books/1/missing/ignores")).hasToString("200 fine");
    }

    @Test
    void aLinkRefusesBeforeTheBodyIsParsed() {
        assertThat(APP.call("POST /books/2/review")
                        .body("application/json", "{")
                        .send()
                        .status())
                .isEqualTo(404);
        assertThat(APP.call("POST /books/1/review")
                        .body("application/json", "{")
                        .send()
                        .status())
                .isEqualTo(400);
        assertThat(APP.call("POST /books/1/review?stars=4")
                        .header("X-By", "me")
                        .body("application/json", "{\"title\":\"t\"}")
                        .send())
                .hasToString("200 one t 4 me");
    }

    @Test
    void aPrivateActionTakesForwardedObjectsOrTheChainsValues() {
        assertThat(APP.get("/books/1/pass")).hasToString("200 given 3, one 4");
        assertThat(APP.get("/books/1/on/MONDAY/edition/due"))
                .hasToString("200 MONDAY {k=v} Isbn[digits=1] Book[title=given]");
    }

    @Test
    void springWritesResponseBodiesAndEntitiesAfterEnd() {
        Reply entity = APP.get("/results/entity");
        assertThat(entity).hasToString("201 {\"title\":\"new\"}");
        assertThat(entity.header("X-End")).isEqualTo("ran");
        assertThat(APP.get("/results/annotated")).hasToString("202 {\"title\":\"old\"}");
        assertThat(APP.get("/results/undeclared")).hasToString("201 made");
        assertThat(APP.get("/results/moved").status()).isEqualTo(302);
        assertThat(APP.get("/results/nothing")).hasToString("200");
        assertThat(APP.get("/results/reason").status()).isEqualTo(409);
    }

    @Test
    void aForwardedValueIsOnlyStateButADetachedOneIsTheAnswer() {
        assertThat(APP.get("/results/forwards")).hasToString("200 {\"state\":{\"title\":\"old\"}}");
        assertThat(APP.get("/results/detaches")).hasToString("201 {\"title\":\"new\"}");
    }

    @Test
    void resultsMayComeLater() {
        assertThat(APP.get("/results/later")).hasToString("200 {\"title\":\"late\"}");
        assertThat(APP.get("/results/events").text()).isEqualToIgnoringWhitespace("data:one\n\n");
    }

    @Test
    void aModelAndViewIsRenderedBySpring() {
        assertThat(APP.get("/results/elsewhere").header("Location")).endsWith("/there");
    }

    record Book(String title) {}

    record Isbn(String digits) {}

    record Shelf(String name) {}

    static class IsbnConverter implements Converter<String, Isbn> {
        @Override
        public Isbn convert(String text) {
            Assert.state(RequestContextHolder.getRequestAttributes() != null, "called ahead of the filters");
            Assert.state(!text.equals("down"), "the catalogue is down");
            Assert.isTrue(text.matches("\\d+"), "not digits");
            return new Isbn(text);
        }
    }

    static class Formats implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(String.class, Shelf.class, name -> new Shelf(name.toUpperCase(Locale.ROOT)));
        }
    }

    @CatalystController
    static class TypesController {
        @Local
        Object number(long n) {
            return n;
        }

        @Local
        Object small(Byte n) {
            return n;
        }

        @Local
        Object decimal(BigDecimal n) {
            return n;
        }

        @Local
        Object flag(boolean on) {
            return on;
        }

        @Local
        Object id(UUID id) {
            return id;
        }

        @Local
        Object day(DayOfWeek day) {
            return day;
        }

        @Local
        Object date(LocalDate date) {
            return date;
        }

        @Local
        Object formatted(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate date) {
            return date;
        }

        @Local
        Object zone(ZoneId zone, ZoneOffset offset) {
            return zone + " " + offset;
        }

        @Local
        Object isbn(Isbn isbn) {
            return isbn;
        }

        @Local
        Object titled(Request req, Isbn isbn) throws IOException {
            return req.param("t") + " " + req.bodyText();
        }

        @Local
        Object shelf(Shelf shelf) {
            return shelf;
        }

        @Local
        Object slug(@Matches("[a-z-]+") String slug) {
            return slug;
        }

        @Local
        Object rest(int first, Context c, String... rest) {
            return first + " " + List.of(rest);
        }

        @Local
        Object numbers(long... all) {
            return Arrays.toString(all);
        }

        @Local
        @Args(2)
        Object counted(Request req) {
            return req.args();
        }

        @LocalRegex("^r(\\d+)$")
        Object regex(Request req, int group) {
            return group + " " + req.args();
        }

        @Private
        private void end(Response res, Context c) {
            res.body(String.valueOf(c.state()));
        }
    }

    @RestController
    static class BooksController {
        @Chained
        @PathPrefix
        @CaptureArgs
        Optional<Book> book(long id) {
            return Optional.of(new Book("one")).filter(book -> id == 1);
        }

        @Chained("book")
        String show(Book book, @PathVariable long id) {
            return book + " " + id;
        }

        @Chained("book")
        @CaptureArgs
        Book sequel(Book book) {
            return new Book(book.title() + " II");
        }

        @Chained("sequel")
        String read(Book book) {
            return book.toString();
        }

        @Chained("book")
        @CaptureArgs
        Book missing() {
            return null;
        }

        @Chained("missing")
        String needs(Book book) {
            return book.toString();
        }

        @Chained("missing")
        String ignores() {
            return "fine";
        }

        @Chained("book")
        @POST
        String review(
                Book book,
                @RequestBody Book body,
                @RequestParam(defaultValue = "0") int stars,
                @RequestHeader(name = "X-By", required = false) String by) {
            return book.title() + " " + body.title() + " " + stars + " " + by;
        }

        @Chained("book")
        String pass(Context c) {
            return c.forward("label", List.of(new Book("given"), 3)) + ", " + c.forward("label", List.of("4"));
        }

        @Chained("book")
        @CaptureArgs
        DayOfWeek on(DayOfWeek day) {
            return day;
        }

        @Chained("on")
        @CaptureArgs
        Isbn edition() {
            return new Isbn("1");
        }

        @Chained("edition")
        String due(Context c, DayOfWeek day) {
            return day + " " + c.forward("describe", List.of(Map.of("k", "v"))) + " "
                    + c.forward("read", List.of(new Book("given")));
        }

        @Private
        String describe(Map<String, Object> given, Isbn handed) {
            return given + " " + handed;
        }

        @Private
        String label(Book book, int copies) {
            return book.title() + " " + copies;
        }
    }

    @CatalystController
    static class ResultsController {
        @Local
        ResponseEntity<Book> entity() {
            return ResponseEntity.status(201).body(new Book("new"));
        }

        @Local
        @ResponseBody
        @ResponseStatus(HttpStatus.ACCEPTED)
        Book annotated() {
            return new Book("old");
        }

        @Local
        @ResponseBody
        void nothing() {}

        @Local
        @ResponseStatus(code = HttpStatus.CONFLICT, reason = "taken")
        void reason() {}

        @Local
        void forwards(Context c) {
            c.stash().put("state", c.forward("annotated"));
        }

        @Local
        void detaches(Context c) {
            c.detach("entity");
        }

        @Local
        @ResponseBody
        Callable<Book> later() {
            return () -> new Book("late");
        }

        @Local
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send("one");
            emitter.complete();
            return emitter;
        }

        @Local
        Object undeclared() {
            return ResponseEntity.status(201).body("made");
        }

        @Local
        RedirectView moved() {
            return new RedirectView("/there");
        }

        @Local
        ModelAndView elsewhere() {
            return new ModelAndView("redirect:/there");
        }

        @Private
        @ActionClass(RenderView.class)
        void end(Response res) {
            res.header("X-End", "ran");
        }
    }
}
