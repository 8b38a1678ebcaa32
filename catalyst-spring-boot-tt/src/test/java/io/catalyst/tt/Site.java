package io.catalyst.tt;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A running application, and one browser that keeps its cookies. */
record Site(ConfigurableApplicationContext application, HttpClient client) implements AutoCloseable {
    static Site start(SpringApplicationBuilder builder) {
        return new Site(
                builder.properties(
                                "server.address=127.0.0.1",
                                "server.port=0",
                                "server.shutdown=immediate",
                                "spring.main.banner-mode=off")
                        .run(),
                HttpClient.newBuilder().cookieHandler(new CookieManager()).build());
    }

    static void write(Path folder, String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    String origin() {
        return "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port");
    }

    HttpResponse<String> send(String path) throws Exception {
        return client.send(
                HttpRequest.newBuilder(URI.create(origin() + path))
                        .header("Accept", "text/html")
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    String get(String path) throws Exception {
        return send(path).body().replace(origin(), "http://localhost:8080");
    }

    @Override
    public void close() {
        application.close();
    }
}
