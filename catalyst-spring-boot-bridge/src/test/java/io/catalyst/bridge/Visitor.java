package io.catalyst.bridge;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.context.ConfigurableApplicationContext;

/** One cookie jar for both sides. A path that begins with /perl goes to Perl. */
final class Visitor {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Map<String, String> jar = new LinkedHashMap<>();

    private final String perl;
    private final String java;

    Visitor(String perl, ConfigurableApplicationContext application) {
        this.perl = perl;
        this.java = application
                .getEnvironment()
                .resolvePlaceholders("http://127.0.0.1:${local.server.port}${server.servlet.context-path:}");
    }

    /** Takes a path, with a method before it unless that is GET. */
    HttpResponse<String> send(String line, String... headers) throws Exception {
        String path = line.substring(line.indexOf('/'));
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create((path.startsWith("/perl") ? perl : java) + path))
                .method(line.startsWith("/") ? "GET" : line.split(" ")[0], HttpRequest.BodyPublishers.noBody())
                .timeout(Duration.ofSeconds(30));
        if (!jar.isEmpty()) {
            request.header("Cookie", String.join("; ", jar.values()));
        }
        HttpResponse<String> response = CLIENT.send(
                (headers.length > 0 ? request.headers(headers) : request).build(),
                HttpResponse.BodyHandlers.ofString());
        response.headers()
                .allValues("Set-Cookie")
                .forEach(cookie -> jar.put(cookie.split("=")[0], cookie.split(";")[0]));
        return response;
    }

    /** Returns the body, or the status if that is not 200. */
    String get(String line, String... headers) throws Exception {
        HttpResponse<String> response = send(line, headers);
        return response.statusCode() == 200 ? response.body() : String.valueOf(response.statusCode());
    }
}
