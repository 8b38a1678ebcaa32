package io.catalyst.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Two servers share one database, and so their sessions. Each request goes to the other one. */
class TwoInstancesTests {

    private final HttpClient browser =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

    private static ConfigurableApplicationContext start() {
        return SpringApplication.run(
                LibraryApplication.class, "--server.port=0", "--spring.datasource.url=jdbc:h2:mem:shared");
    }

    private HttpResponse<String> send(ConfigurableApplicationContext server, String path, String form)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port") + path));
        if (form != null) {
            request.header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(form));
        }
        return browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String token(HttpResponse<String> page) {
        return "&_csrf="
                + Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"")
                        .matcher(page.body())
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1);
    }

    @Test
    void loginAndFlashCarryFromOneInstanceToTheOther() throws Exception {
        try (ConfigurableApplicationContext one = start();
                ConfigurableApplicationContext two = start()) {
            assertThat(send(two, "/books/new", null).statusCode()).isEqualTo(302);
            send(one, "/login", "username=demo&password=demo" + token(send(two, "/login", null)));
            HttpResponse<String> form = send(two, "/books/new", null);
            assertThat(form.body()).contains("Log out demo");
            HttpResponse<String> added =
                    send(one, "/books", "title=%E2%99%A5&author=Anon&published=2026" + token(form));
            String book = URI.create(added.headers().firstValue("Location").orElseThrow())
                    .getPath();
            assertThat(send(two, book, null).body()).contains("Added “♥”.");
            assertThat(send(one, book, null).body()).contains("♥").doesNotContain("Added");
        }
    }
}
