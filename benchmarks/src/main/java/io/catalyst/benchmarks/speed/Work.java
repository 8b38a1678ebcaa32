package io.catalyst.benchmarks.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.benchmarks.Gauge;
import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.Assert;
import tools.jackson.databind.json.JsonMapper;

/**
 * One kind of request to one server. The body is empty for a GET. What is expected is a page, or else a value as JSON.
 */
record Work(Server server, String method, String target, Map<String, String> headers, String body, Object expected) {

    private static final Pattern REQUESTS = Pattern.compile("(\\d+) requests in");

    static Work get(Server server, String target, Object expected) {
        return new Work(server, "GET", target, Map.of(), "", expected);
    }

    /** What one request cost the server. */
    record Cost(double cpuMicros, double bytes) {}

    void checkAnswer() throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.uri(target)).version(HttpClient.Version.HTTP_1_1);
        request.method(method, HttpRequest.BodyPublishers.ofString(body));
        headers.forEach(request::header);
        HttpResponse<String> response =
                HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
        JsonMapper json = JsonMapper.shared();
        Assert.state(
                response.statusCode() == 200
                        && (expected instanceof String page
                                ? page.equals(response.body())
                                : json.readTree(response.body())
                                        .equals(json.readTree(json.writeValueAsString(expected)))),
                () -> target + " answered " + response.statusCode() + " " + response.body());
    }

    /** Sends load until the compiler has all but stopped, for two minutes at most. */
    void warmUp() throws IOException {
        int quiet = 0;
        for (int i = 0; i < 60 && quiet < 2; i++) {
            long before = server.read(Gauge.COMPILER_MILLIS);
            load(2);
            quiet = server.read(Gauge.COMPILER_MILLIS) - before < 20 ? quiet + 1 : 0;
        }
    }

    Cost measure(int seconds) throws IOException {
        long bytes = server.read(Gauge.ALLOCATED_BYTES);
        long cpu = server.cpuNanos();
        double requests = load(seconds);
        return new Cost(
                (server.cpuNanos() - cpu) / requests / 1000, (server.read(Gauge.ALLOCATED_BYTES) - bytes) / requests);
    }

    private double load(int seconds) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "wrk", "-t1", "-c16", "-d" + seconds + "s", server.uri(target).toString()));
        headers.forEach((name, value) -> command.addAll(List.of("-H", name + ": " + value)));
        if (!body.isEmpty()) {
            Files.writeString(Path.of("body.lua"), "wrk.method = '" + method + "'; wrk.body = '" + body + "'");
            command.addAll(List.of("-s", "body.lua"));
        }
        String report = new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
        Matcher requests = REQUESTS.matcher(report);
        Assert.state(requests.find() && !report.contains("Non-2xx") && !report.contains("Socket errors"), report);
        return Double.parseDouble(requests.group(1));
    }
}
