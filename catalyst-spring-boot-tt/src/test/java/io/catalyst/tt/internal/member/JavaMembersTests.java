package io.catalyst.tt.internal.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.catalyst.tt.internal.engine.Pages;
import java.io.File;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.mock.web.MockServletContext;

class JavaMembersTests {
    enum Binding {
        PAPERBACK,
        HARDBACK
    }

    record Book(String title, String authorName, Optional<String> subtitle, Binding binding, OptionalInt pages) {}

    interface Named {
        String getOwnerName();
    }

    static class Account implements Named {
        public final int visits = 3;
        private int limit;

        public static String shared() {
            return "static";
        }

        @Override
        public String getOwnerName() {
            return "Ada";
        }

        public boolean isActive() {
            return true;
        }

        public String getHTMLLine1() {
            return "line";
        }

        public int getLimit() {
            return limit;
        }

        public void setLimit(int limit) {
            this.limit = limit;
        }

        public String show(int number) {
            return "int " + number;
        }

        public String show(double number) {
            return "double " + number;
        }

        public String show(String text) {
            return "text " + text;
        }

        public String bind(Binding binding, boolean signed) {
            return binding + " " + signed;
        }

        public int sum(List<Integer> numbers) {
            return numbers.stream().mapToInt(each -> each).sum();
        }

        public int count(Map<String, Integer> stock) {
            return stock.values().stream().mapToInt(each -> each).sum();
        }

        public String path(String first, String... rest) {
            return first + Arrays.toString(rest);
        }

        public Object getKind() {
            return Account.class;
        }

        public ClassLoader getLoader() {
            return Account.class.getClassLoader();
        }

        public String burn() {
            throw new IllegalStateException("too damp");
        }

        public String crash() {
            throw new LinkageError("broken");
        }

        String reveal() {
            return "secret";
        }
    }

    interface Repository<K> {
        String findById(K id);

        String findAllById(Iterable<K> ids);
    }

    interface SortedRepository<I> extends Repository<I> {}

    interface Books extends SortedRepository<Integer> {}

    @Test
    void anArgTakesTheTypeThatARepositoryGivesItsIds() {
        Object books = Proxy.newProxyInstance(
                Books.class.getClassLoader(),
                new Class<?>[] {Books.class},
                (proxy, method, args) -> (args[0] instanceof List<?> ids ? ids.get(0) : args[0])
                        .getClass()
                        .getSimpleName());
        assertThat(Pages.render("[% books.find_by_id('7') %] [% books.find_all_by_id([7]) %]", Map.of("books", books)))
                .isEqualTo("Integer Integer");
    }

    private static Object proxy(boolean ofClass) {
        ProxyFactory factory = new ProxyFactory(new Account());
        factory.setProxyTargetClass(ofClass);
        return factory.getProxy();
    }

    private static String render(String directives) {
        Map<String, Object> values = new HashMap<>();
        values.put("book", new Book("Emma", "Austen", Optional.empty(), Binding.HARDBACK, OptionalInt.of(474)));
        values.put("account", new Account());
        values.put("proxy", proxy(false));
        values.put("subclass", proxy(true));
        values.put(
                "rows", (Iterable<String>) () -> List.of("one", "two", "three").iterator());
        values.put("stream", Stream.of(1, 2));
        values.put("tags", List.of("a", "b"));
        values.put("day", LocalDate.of(2024, 2, 9));
        values.put("moment", LocalDateTime.of(2024, 2, 9, 7, 5, 0));
        values.put("zoned", ZonedDateTime.parse("2024-02-09T07:05:03.25+01:00[Europe/Berlin]"));
        values.put("old", Date.from(Instant.parse("2024-02-09T06:05:03Z")));
        values.put("link", URI.create("https://example.org/a%20b?y=%C3%A9#top"));
        values.put("money", new BigDecimal("12.50"));
        values.put(
                "barred",
                List.of(
                        String.class,
                        Thread.currentThread(),
                        Runtime.getRuntime(),
                        new File("a"),
                        Path.of("a"),
                        new ClassPathResource("a"),
                        new MockServletContext(),
                        new GenericApplicationContext(),
                        Optional.of(String.class),
                        new ProcessBuilder()));
        values.put("nested", Map.of("types", new Class<?>[] {String.class}));
        return Pages.render("[% " + directives + " %]", values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            book.author_name; book.authorName; book.nothing | AustenAusten
            book.subtitle.defined; book.pages + 1 | 475
            book.binding; book.binding.name; book.binding.lower | HARDBACKHARDBACKhardback
            account.owner_name; account.active; account.is_active; account.visits | Ada113
            account.html_line1; account.html_line_1; account.HTMLLine1 | linelineline
            proxy.owner_name; subclass.owner_name; subclass.path('a') | AdaAdaa[]
            account.show(2); account.show(2.5); account.show('2') | int 2double 2.5text 2
            account.bind('paperback', 0) | PAPERBACK false
            account.sum([1, '2']); account.count(a = 4, b = '5') | 39
            account.path(1, 2, 'c'); account.path('a', ['b']) | 1[2, c]a[b]
            account.limit = '7'; account.limit | 7
            rows.count; rows.all.join; rows.first | 3one two threeone
            WHILE (row = rows.next); row.length; END; rows.reset; rows.next | 335one
            stream.size; stream.join | 21 2
            tags.count; tags.next; tags.next; own = [1]; own.count | 2ab
            day; ' '; day.dmy('/'); ' '; day.month; day.strftime('%a %e %B') | 2024-02-09 09/02/2024 2Fri  9 February
            day.plus_days(21).ymd | 2024-03-01
            moment; ' '; moment.hms(''); ' '; moment.day_of_week | 2024-02-09T07:05:00 070500 5
            zoned.epoch; zoned.strftime(' %T.%3N %z %Z'); ' '; zoned.zone.id | 1707458703 07:05:03.250 +0100 CET Europe/Berlin
            old; ' '; old.epoch | 2024-02-09T06:05:03 1707458703
            USE date; date.format(zoned, '%R %z'); date.format(zoned, ' %R', gmt = 1) | 07:05 +0100 06:05
            link.path_query; link.host; link.port; link.fragment | /a%20b?y=%C3%A9example.org443top
            link.query_param('y'); link.clone.query_form.join; link.path_segments.last | éy éa b
            TRY; link.fragment('x'); CATCH; error.info.match('cannot change').size; END | 1
            money; ' '; money * 2; ' '; money.length | 12.50 25 5
            """)
    void readsAValue(String directives, String output) {
        assertThat(render(directives)).isEqualTo(output);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "book.class; book.getClass; day.class; link.class",
                "book.binding.declaring_class",
                "account.kind; account.loader",
                "account.reveal; account.shared; day.now",
                "account.wait; account.notify",
                "proxy.target_source; proxy.advisors; proxy.frozen; proxy.to_proxy_config_string",
                "subclass.target_source; subclass.callbacks; subclass.frozen",
                "barred.join(''); FOREACH each IN barred; each.name; END",
                "nested.types.0; nested.types.0.name",
                "link.toURL.open_stream; link.toURL.content"
            })
    void reachesNothingBeyondValues(String directives) {
        assertThat(render(directives)).isEmpty();
    }

    @Test
    void argsThatDoNotFitAreNamed() {
        assertThatThrownBy(() -> render("account.bind('scroll', 1)"))
                .hasMessageContaining("do not fit bind(Binding, boolean)");
        assertThatThrownBy(() -> render("account.limit = 2.5")).hasMessageContaining("do not fit setLimit(int)");
        assertThatThrownBy(() -> render("book.title = 'x'")).hasMessageContaining("title cannot be set");
    }

    @Test
    void anExceptionIsAFailureAndAnErrorPasses() {
        assertThat(render("TRY; account.burn; CATCH; error.info; END")).contains("too damp");
        assertThatThrownBy(() -> render("TRY; account.crash; CATCH; END")).isInstanceOf(LinkageError.class);
    }
}
