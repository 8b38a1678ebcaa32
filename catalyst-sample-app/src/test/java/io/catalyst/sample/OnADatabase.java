package io.catalyst.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.sample.Visitor.Page;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** The catalogue opens a database of the first format, and then works alike on H2 and PostgreSQL. */
abstract class OnADatabase {
    private static final byte[] COVER = {(byte) 0x89, 'P', 'N', 'G', 0, 1, 2};

    private static ConfigurableApplicationContext app;
    private static Visitor visitor;

    /** Stores two books as a released version did, and starts the catalogue on them, twice. */
    static void openOld(String url, String user, String password) {
        DataSource database = new DriverManagerDataSource(url, user, password);
        new ResourceDatabasePopulator(new ClassPathResource("format-1.sql")).execute(database);
        JdbcClient jdbc = JdbcClient.create(database);
        jdbc.sql(
                        "insert into book (title, author, published, cover) values ('Les Misérables', 'Victor Hugo', 1862, ?), ('Война и мир', 'Лев Толстой', 1869, null)")
                .param(COVER)
                .update();
        jdbc.sql(
                        "insert into review (book_id, reader, stars, remark) values (1, 'demo', 4, 'Long, but worth it'), (1, 'ann', 2, 'Long')")
                .update();
        String[] options = {
            "--server.port=0",
            "--spring.datasource.url=" + url,
            "--spring.datasource.username=" + user,
            "--spring.datasource.password=" + password
        };
        SpringApplication.run(LibraryApplication.class, options).close();
        app = SpringApplication.run(LibraryApplication.class, options);
        visitor = new Visitor(app.getEnvironment().getRequiredProperty("local.server.port", int.class)).loggedIn();
        visitor.addBook(Map.of("title", "Die Straße", "author", "Søren Łem"));
    }

    static void close() {
        Optional.ofNullable(app).ifPresent(ConfigurableApplicationContext::close);
    }

    @Test
    void whatWasStoredIsWhole() {
        Page book = visitor.open("/books/1");
        assertThat(book.text("h1, .byline")).isEqualTo("Les Misérables Victor Hugo, 1862");
        assertThat(book.text("article > span, article > strong, article > p"))
                .isEqualTo("★★★★ demo Long, but worth it ★★ ann Long");
        assertThat(visitor.download("/books/1/cover")).isEqualTo(COVER);
        assertThat(visitor.open("/books?q=Shelley").text("h1"))
                .as("the first twelve books are not added")
                .isEqualTo("0 books");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "miserables|Les Misérables",
                "MISE\u0301RABLES|Les Misérables",
                "Hugo, Victor|Les Misérables",
                "Толстой Война|Война и мир",
                "мир\u00A0ЛЕВ|Война и мир",
                "strasse soren lem|Die Straße",
                "Толстой Hugo|''",
                "%|''",
                "a\0zz|''"
            })
    void searchFindsWhatPeopleType(String words, String title) {
        assertThat(visitor.open("/books?q=" + URLEncoder.encode(words, UTF_8)).text(".shelf strong"))
                .isEqualTo(title);
    }

    @Test
    void theOldTablesTakeWhatTheFormsNowDo() {
        Page form = visitor.open("/books/new");
        Map<String, String> typed = Map.of("title", "e\u0301".repeat(200), "author", "😀".repeat(200));
        Page book = visitor.submit(form, "Add book", typed);
        assertThat(visitor.submit(form, "Add book", typed).path()).isEqualTo(book.path());
        assertThat(visitor.submit(book, "Post review", Map.of("remark", "🇮🇸".repeat(2000)))
                        .text("article p"))
                .hasSize(8000);
        assertThat(visitor.submit(visitor.open(book.path() + "/edit"), "Save book", Map.of("title", "Zzz"))
                        .text("h1"))
                .isEqualTo("Zzz");
        assertThat(visitor.submit(book, "Remove it", Map.of()).text(".notice")).isEqualTo("The book is removed.");
    }
}
