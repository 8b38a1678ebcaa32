package io.catalyst.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A browser without a screen. It keeps cookies, follows redirects, and sends a form with its hidden fields. */
final class Visitor {
    private final CookieManager cookies = new CookieManager();
    private final HttpClient http = HttpClient.newBuilder()
            .cookieHandler(cookies)
            .followRedirects(HttpClient.Redirect.ALWAYS)
            .build();
    private final URI site;

    Visitor(int port) {
        this.site = URI.create("http://127.0.0.1:" + port);
    }

    /** A page, with the path that the address bar shows. */
    record Page(int status, String path, Document html) {
        String text(String selector) {
            return html.select(selector).text();
        }

        String value(String field) {
            return html.expectFirst("main [name=" + field + "]").val();
        }

        /** Returns the message under a field. */
        String message(String field) {
            return text("label:has([name=" + field + "]) .error");
        }
    }

    Page open(String path) {
        return send(HttpRequest.newBuilder(site.resolve(path)).header("Accept", "text/html"));
    }

    Visitor loggedIn() {
        logIn(open("/login"));
        return this;
    }

    Page logIn(Page login) {
        return submit(login, "Log in", Map.of("username", "demo", "password", "demo"));
    }

    void loseTheSession() {
        cookies.getCookieStore().removeAll();
    }

    /** Sends the form that has a button. A value is a text, or the bytes of a file. */
    Page submit(Page page, String button, Map<String, ?> typed) {
        Element form = page.html.expectFirst("form:has(button:contains(" + button + "))");
        Map<String, Object> fields = new LinkedHashMap<>();
        ((FormElement) form).formData().forEach(field -> fields.put(field.key(), field.value()));
        fields.putAll(typed);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        fields.forEach((name, value) -> {
            String file = value instanceof byte[] ? "; filename=\"photo\"" : "";
            body.writeBytes(("--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"" + file + "\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(
                    value instanceof byte[] bytes ? bytes : value.toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes("--cut--\r\n".getBytes(UTF_8));
        return send(HttpRequest.newBuilder(site.resolve(form.attr("action")))
                .headers(
                        "Content-Type",
                        "multipart/form-data; boundary=cut",
                        "Accept",
                        "text/html",
                        "Referer",
                        site + page.path)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    Page addBook(Map<String, ?> typed) {
        Map<String, Object> fields = new HashMap<>(Map.of("title", "Emma", "author", "Anon"));
        fields.putAll(typed);
        return submit(open("/books/new"), "Add book", fields);
    }

    byte[] download(String path) {
        return http.sendAsync(
                        HttpRequest.newBuilder(site.resolve(path)).build(), HttpResponse.BodyHandlers.ofByteArray())
                .join()
                .body();
    }

    private Page send(HttpRequest.Builder request) {
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Page(
                response.statusCode(),
                response.uri().toString().replace(site.toString(), ""),
                Jsoup.parse(response.body()));
    }
}
