package io.catalyst.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.format.annotation.DateTimeFormat.ISO.DATE_TIME;

import io.catalyst.Context;
import io.catalyst.Routes;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.Parser;
import org.springframework.format.Printer;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A value that is written into a link comes back equal through the parameter that reads it. */
class ValueInUrlTests {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 4);
    private static TestApp plain;
    private static TestApp coded;

    enum Stage {
        NOT_STARTED,
        UNDER_WAY {}
    }

    enum Size {
        SMALL,
        LARGE
    }

    record Shelf(String code) {}

    record Filter(@DateTimeFormat(pattern = "yyyyMMdd") LocalDate from) {}

    record Sample(String action, Object value) {}

    @BeforeContainer
    static void start() {
        plain = TestApp.start(Values.class, Scripted.class, Slugs.class);
        coded = TestApp.start(
                Values.class,
                Scripted.class,
                Slugs.class,
                Codes.class,
                TestApp.JETTY,
                "catalyst.allow-encoded-slashes=true");
    }

    @AfterContainer
    static void stop() {
        plain.close();
        coded.close();
    }

    @Provide
    Arbitrary<Sample> values() {
        Arbitrary<OffsetDateTime> moments = Combinators.combine(
                        Arbitraries.longs().between(0, 4_000_000_000_000L),
                        Arbitraries.integers().between(-12, 12))
                .as((millis, hours) -> Instant.ofEpochMilli(millis).atOffset(ZoneOffset.ofHours(hours)));
        return Arbitraries.oneOf(List.of(
                samples("text", texts()),
                samples("flag", Arbitraries.of(true, false)),
                samples("count", Arbitraries.integers()),
                samples("id", Arbitraries.longs()),
                samples("ratio", Arbitraries.doubles()),
                samples("price", Arbitraries.bigDecimals().map(BigDecimal::stripTrailingZeros)),
                samples("uuid", Arbitraries.longs().tuple2().map(bits -> new UUID(bits.get1(), bits.get2()))),
                samples("stage", Arbitraries.of(Stage.class)),
                samples("size", Arbitraries.of(Size.class)),
                samples("shelf", texts().map(Shelf::new)),
                samples("day", moments.map(OffsetDateTime::toLocalDate)),
                samples("offset", moments),
                samples("instant", moments.map(OffsetDateTime::toInstant)),
                samples("duration", Arbitraries.integers().map(Duration::ofMillis)),
                samples("dotted", moments.map(OffsetDateTime::toLocalDate)),
                samples("month", moments.map(YearMonth::from)),
                samples("legacy", moments.map(moment -> Date.from(moment.toInstant()))),
                samples("grouped", Arbitraries.integers()),
                samples(
                        "percent",
                        Arbitraries.integers()
                                .between(1, 99)
                                .map(n -> BigDecimal.valueOf(n, 2).stripTrailingZeros()))));
    }

    private static Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("aZ09 +&=?#,:@é日").ofMinLength(1).ofMaxLength(8);
    }

    private static Arbitrary<Sample> samples(String action, Arbitrary<?> values) {
        return values.map(value -> new Sample(action, value));
    }

    @Property(seed = "20261224", tries = 400)
    void aValueComesBackAsCaptureArgAndQuery(@ForAll("values") Sample sample) {
        Object value = sample.value();
        for (TestApp app : List.of(plain, coded)) {
            URI link = app.bean(Routes.class)
                    .uriForAction(
                            URI.create("/"),
                            "/v/" + sample.action(),
                            List.of(value),
                            List.of(value),
                            Map.of("q", value));
            assertThat(follow(app, link.toString())).as("%s", link).containsExactly(value, value, value);
        }
    }

    @Example
    void aValueIsSpelledForItsParameter() {
        assertThat(link(
                        coded,
                        c -> c.uriForAction("/v/id", List.of(255), List.of(Optional.of(16L)), Map.of("q", "k1"))))
                .isEqualTo("/id/kff/at/k10?q=k1");
        assertThat(link(plain, c -> c.uriForAction("/v/grouped", List.of(7), List.of(8L), Map.of("q", 9))))
                .isEqualTo("/grouped/07/at/08?q=09");
    }

    @Example
    void theQueryIsSpelledForListsOptionalsAndForms() {
        String link = link(
                plain,
                c -> c.uriForAction(
                        "/v/search",
                        new TreeMap<>(Map.of("from", DAY, "on", List.of(DAY, DAY), "other", DAY, "until", DAY))));
        assertThat(link)
                .isEqualTo("/v/search?from=20260304&on=04.03.2026&on=04.03.2026&other=2026-03-04&until=2026.03.04");
        assertThat(follow(plain, link)).containsExactly(new Filter(DAY), List.of(DAY, DAY), Optional.of(DAY));
    }

    @Example
    void aPathHasNoParameterToAsk() {
        assertThat(link(
                        coded,
                        c -> c.uriFor(
                                "/p",
                                List.of(
                                        Stage.UNDER_WAY,
                                        Size.LARGE,
                                        255L,
                                        java.sql.Date.valueOf(DAY),
                                        Date.from(Instant.EPOCH)))))
                .isEqualTo("/p/under-way/LARGE/255/2026-03-04/1970-01-01T00%3A00%3A00Z");
    }

    @Example
    void whatWasRequestedIsNotSpelledAgain() {
        assertThat(coded.get("/owner/~a/self").text()).isEqualTo("/owner/~a/self ".repeat(3));
    }

    private static String link(TestApp app, Function<Context, URI> link) {
        return Scripted.run(app, c -> c.res().body(link.apply(c).toString()))
                .text()
                .replace("http://app.test", "");
    }

    private static List<Object> follow(TestApp app, String link) {
        assertThat(app.get(link).status()).as(link).isEqualTo(200);
        return app.bean(Values.class).seen;
    }

    static class Slugs implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(
                    Stage.class,
                    String.class,
                    stage -> stage.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            registry.addConverter(
                    String.class,
                    Stage.class,
                    text -> Stage.valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_')));
            registry.addConverter(Size.class, String.class, size -> "A label, which nothing reads");
            registry.addConverter(Shelf.class, String.class, Shelf::code);
            registry.addConverter(String.class, Shelf.class, Shelf::new);
        }
    }

    /** Spells the JDK's own types in other ways. */
    static class Codes implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(Long.class, String.class, id -> "k" + Long.toString(id, 16));
            registry.addConverter(String.class, Long.class, text -> Long.valueOf(text.substring(1), 16));
            registry.addConverter(UUID.class, String.class, id -> id.toString().replace('-', '_'));
            registry.addConverter(
                    String.class,
                    UUID.class,
                    text -> UUID.fromString(text.replace('-', '!').replace('_', '-')));
            Printer<String> printer = (text, locale) -> "~" + text;
            Parser<String> parser = (text, locale) -> text.substring(1);
            registry.addFormatterForFieldType(String.class, printer, parser);
        }
    }

    @CatalystController(namespace = "v")
    static class Values {

        volatile List<Object> seen;

        private void saw(Context c, Object arg, Object query) {
            seen = List.of(c.stash().get("capture"), arg, query);
            c.res().body("seen");
        }

        @Link("text")
        void textLink(Context c, String capture) {
            c.stash().put("capture", capture);
        }

        @Chained("textLink")
        @GET("at")
        void text(Context c, String arg, @RequestParam String q) {
            saw(c, arg, q);
        }

        @Link("flag")
        void flagLink(Context c, boolean capture) {
            c.stash().put("capture", capture);
        }

        @Chained("flagLink")
        @GET("at")
        void flag(Context c, boolean arg, @RequestParam boolean q) {
            saw(c, arg, q);
        }

        @Link("count")
        void countLink(Context c, int capture) {
            c.stash().put("capture", capture);
        }

        @Chained("countLink")
        @GET("at")
        void count(Context c, int arg, @RequestParam int q) {
            saw(c, arg, q);
        }

        @Link("id")
        void idLink(Context c, long capture) {
            c.stash().put("capture", capture);
        }

        @Chained("idLink")
        @GET("at")
        void id(Context c, long arg, @RequestParam long q) {
            saw(c, arg, q);
        }

        @Link("ratio")
        void ratioLink(Context c, double capture) {
            c.stash().put("capture", capture);
        }

        @Chained("ratioLink")
        @GET("at")
        void ratio(Context c, double arg, @RequestParam double q) {
            saw(c, arg, q);
        }

        @Link("price")
        void priceLink(Context c, BigDecimal capture) {
            c.stash().put("capture", capture);
        }

        @Chained("priceLink")
        @GET("at")
        void price(Context c, BigDecimal arg, @RequestParam BigDecimal q) {
            saw(c, arg, q);
        }

        @Link("uuid")
        void uuidLink(Context c, UUID capture) {
            c.stash().put("capture", capture);
        }

        @Chained("uuidLink")
        @GET("at")
        void uuid(Context c, UUID arg, @RequestParam UUID q) {
            saw(c, arg, q);
        }

        @Link("stage")
        void stageLink(Context c, Stage capture) {
            c.stash().put("capture", capture);
        }

        @Chained("stageLink")
        @GET("at")
        void stage(Context c, Stage arg, @RequestParam Stage q) {
            saw(c, arg, q);
        }

        @Link("size")
        void sizeLink(Context c, Size capture) {
            c.stash().put("capture", capture);
        }

        @Chained("sizeLink")
        @GET("at")
        void size(Context c, Size arg, @RequestParam Size q) {
            saw(c, arg, q);
        }

        @Link("shelf")
        void shelfLink(Context c, Shelf capture) {
            c.stash().put("capture", capture);
        }

        @Chained("shelfLink")
        @GET("at")
        void shelf(Context c, Shelf arg, @RequestParam Shelf q) {
            saw(c, arg, q);
        }

        @Link("day")
        void dayLink(Context c, LocalDate capture) {
            c.stash().put("capture", capture);
        }

        @Chained("dayLink")
        @GET("at")
        void day(Context c, LocalDate arg, @RequestParam LocalDate q) {
            saw(c, arg, q);
        }

        @Link("offset")
        void offsetLink(Context c, OffsetDateTime capture) {
            c.stash().put("capture", capture);
        }

        @Chained("offsetLink")
        @GET("at")
        void offset(Context c, OffsetDateTime arg, @RequestParam OffsetDateTime q) {
            saw(c, arg, q);
        }

        @Link("instant")
        void instantLink(Context c, Instant capture) {
            c.stash().put("capture", capture);
        }

        @Chained("instantLink")
        @GET("at")
        void instant(Context c, Instant arg, @RequestParam Instant q) {
            saw(c, arg, q);
        }

        @Link("duration")
        void durationLink(Context c, Duration capture) {
            c.stash().put("capture", capture);
        }

        @Chained("durationLink")
        @GET("at")
        void duration(Context c, Duration arg, @RequestParam Duration q) {
            saw(c, arg, q);
        }

        @Link("dotted")
        void dottedLink(Context c, @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate capture) {
            c.stash().put("capture", capture);
        }

        @Chained("dottedLink")
        @GET("at")
        void dotted(
                Context c,
                @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate arg,
                @RequestParam @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate q) {
            saw(c, arg, q);
        }

        @Link("month")
        void monthLink(Context c, @DateTimeFormat(pattern = "MM-yyyy") YearMonth capture) {
            c.stash().put("capture", capture);
        }

        @Chained("monthLink")
        @GET("at")
        void month(
                Context c,
                @DateTimeFormat(pattern = "MM-yyyy") YearMonth arg,
                @RequestParam @DateTimeFormat(pattern = "MM-yyyy") YearMonth q) {
            saw(c, arg, q);
        }

        @Link("legacy")
        void legacyLink(Context c, @DateTimeFormat(iso = DATE_TIME) Date capture) {
            c.stash().put("capture", capture);
        }

        @Chained("legacyLink")
        @GET("at")
        void legacy(
                Context c,
                @DateTimeFormat(iso = DATE_TIME) Date arg,
                @RequestParam @DateTimeFormat(iso = DATE_TIME) Date q) {
            saw(c, arg, q);
        }

        @Link("grouped")
        void groupedLink(Context c, @NumberFormat(pattern = "#,#00") int capture) {
            c.stash().put("capture", capture);
        }

        @Chained("groupedLink")
        @GET("at")
        void grouped(
                Context c,
                @NumberFormat(pattern = "#,#00") int arg,
                @RequestParam @NumberFormat(pattern = "#,#00") int q) {
            saw(c, arg, q);
        }

        @Link("percent")
        void percentLink(Context c, @NumberFormat(pattern = "0%") BigDecimal capture) {
            c.stash().put("capture", capture);
        }

        @Chained("percentLink")
        @GET("at")
        void percent(
                Context c,
                @NumberFormat(pattern = "0%") BigDecimal arg,
                @RequestParam @NumberFormat(pattern = "0%") BigDecimal q) {
            saw(c, arg, q);
        }

        @GET("search")
        void search(
                Context c,
                @ModelAttribute Filter filter,
                @RequestParam("on") @DateTimeFormat(pattern = "dd.MM.yyyy") List<LocalDate> days,
                @RequestParam @DateTimeFormat(pattern = "yyyy.MM.dd") Optional<LocalDate> until) {
            seen = List.of(filter, days, until);
            c.res().body("seen");
        }

        @Link("owner")
        Shelf owner(String name) {
            return new Shelf(name);
        }

        @Chained("owner")
        @GET("self")
        void self(Context c, Shelf shelf) {
            c.res()
                    .body(Stream.of(List.of(shelf), c.req().captures(), List.of(shelf.code()))
                            .map(captures -> c.uriForAction("/v/self", captures).getPath() + " ")
                            .collect(Collectors.joining()));
        }
    }
}
