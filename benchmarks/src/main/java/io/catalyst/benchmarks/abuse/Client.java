package io.catalyst.benchmarks.abuse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Sends requests to the server under abuse. */
record Client(Server server, HttpClient http) {

    static final String FORM = "application/x-www-form-urlencoded";
    static final String JSON = "application/json";
    static final String MULTIPART = "multipart/form-data; boundary=B";
    static final String FILE_PART = "--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f\"\r\n\r\n";

    Client(Server server) {
        this(
                server,
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .executor(Runnable::run)
                        .build());
    }

    /** Returns the status and the body. */
    String get(String target) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(server.uri(target)));
    }

    String post(String target, String type, String body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(server.uri(target))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response =
                http.send(request.timeout(Duration.ofSeconds(60)).build(), HttpResponse.BodyHandlers.ofString());
        // No action sets a cookie, but for one whose request has ended.
        return response.statusCode() + " " + response.body()
                + response.headers().firstValue("Set-Cookie").orElse("");
    }

    /** Sends some text, reads some bytes of the answer, and hangs up. */
    String hangUp(String text, int bytes) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(text.getBytes(UTF_8));
            return new String(socket.getInputStream().readNBytes(bytes), UTF_8);
        }
    }

    static String head(String line, String type, long length) {
        return line + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + type + "\r\nContent-Length: " + length
                + "\r\n\r\n";
    }
}
