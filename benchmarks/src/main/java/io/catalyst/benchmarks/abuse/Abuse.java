package io.catalyst.benchmarks.abuse;

import io.catalyst.benchmarks.Gauge;
import io.catalyst.benchmarks.Generated;
import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/**
 * Prints what abuse costs the server, and fails if cost outgrows size, a limit gives way or anything is left behind.
 */
public final class Abuse {

    /** What ten times the size may cost, with room for noise. Quadratic growth would be a hundred. */
    private static final int MOST_GROWTH = 15;

    private static final int REPEATS = 200;

    private final Server server;
    private final Client client;
    private final Path uploads;
    private final List<String> faults = new ArrayList<>();

    /** A request of some size, which returns its answer. */
    private interface Sized {
        String send(int size) throws IOException, InterruptedException;
    }

    private record Cost(double micros, double kilobytes) {}

    private Abuse(Server server, Path uploads) {
        this.server = server;
        this.client = new Client(server);
        this.uploads = uploads;
    }

    public static void main(String[] args) throws Exception {
        run("Tomcat", "--server.tomcat.threads.min-spare=64", "--server.tomcat.threads.max=64");
        run("Jetty", Server.JETTY, "--server.jetty.threads.min=72", "--server.jetty.threads.max=72");
    }

    private static void run(String name, String... own) throws Exception {
        System.out.println("\n" + name + ":\n");
        Path uploads = Files.createTempDirectory(Path.of("").toAbsolutePath(), "uploads");
        String sources = Generated.compile("maze", "@CatalystController class Maze {\n" + maze("/", "m", 7) + "}") + ","
                + TargetController.class.getName() + "," + LateController.class.getName();
        List<String> options = new ArrayList<>(List.of(own));
        options.addAll(List.of(
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "--server.max-http-request-header-size=32KB",
                "--spring.servlet.multipart.location=" + uploads));
        try (Server server = Server.spring("abuse-" + name, true, sources, options.toArray(String[]::new))) {
            Abuse abuse = new Abuse(server, uploads);
            abuse.growth();
            abuse.limits();
            abuse.soak();
            Assert.state(abuse.faults.isEmpty(), abuse.faults::toString);
        }
    }

    /** A tree of links that all take any segment, each with an endpoint that takes any args: every chain matches. */
    private static String maze(String parent, String name, int depth) {
        boolean root = parent.equals("/");
        return "@Chained(\"" + parent + "\") @PathPart(\"" + (root ? "maze" : "") + "\") @CaptureArgs(1) void " + name
                + "() {}\n"
                + "@Chained(\"" + name + "\") @PathPart(\"\") void " + name + "End() {}\n"
                + (depth == 0 ? "" : maze(name, name + "a", depth - 1) + maze(name, name + "b", depth - 1));
    }

    private void growth() throws IOException, InterruptedException {
        System.out.println(
                "| Input | Size | CPU | Allocated | CPU at ten times | Allocated at ten times |\n|---|--:|--:|--:|--:|--:|");
        grow(
                "Path segments, against 255 chains that all match",
                500,
                "200",
                size -> client.get("/maze" + "/a".repeat(size)));
        grow("Form parameters", 1000, "200", size -> client.post("/count", Client.FORM, "a=%C3%A9&".repeat(size)));
        grow("JSON depth", 49, "200", size -> client.post("/json", Client.JSON, "[".repeat(size) + "]".repeat(size)));
        grow(
                "JSON elements",
                10_000,
                "200",
                size -> client.post("/json", Client.JSON, "[" + "\"element\",".repeat(size) + "0]"));
        grow("Nested forwards", 19, "200", size -> client.get("/nest/" + size));
        grow("Bytes of an upload before the client hangs up", 50_000, "", size -> {
            client.hangUp(
                    Client.head("POST /t/x/echo", Client.MULTIPART, 900_000) + Client.FILE_PART + "x".repeat(size), 0);
            return "";
        });
        for (String action : List.of("endlessStream", "endlessWriter")) {
            grow(
                    "Bytes read from `" + action + "` before the client hangs up",
                    200_000,
                    "HTTP/1.1 200",
                    size -> client.hangUp(Client.head("GET /" + action, "text/plain", 0), size));
        }
    }

    private void grow(String label, int size, String answer, Sized request) throws IOException, InterruptedException {
        for (int warmUp = 0; warmUp < 2; warmUp++) {
            cost(request, size, answer);
            cost(request, size * 10, answer);
        }
        Cost small = cost(request, size, answer);
        Cost large = cost(request, size * 10, answer);
        double time = large.micros() / small.micros();
        double memory = large.kilobytes() / small.kilobytes();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f us | %,.0f kB | %.1fx | %.1fx |%n",
                label,
                size,
                small.micros(),
                small.kilobytes(),
                time,
                memory);
        expect(time <= MOST_GROWTH && memory <= MOST_GROWTH, label + " grows out of proportion");
    }

    private void limits() throws IOException, InterruptedException {
        System.out.println("\n| Past a limit | Answer | CPU | Allocated |\n|---|--:|--:|--:|");
        refuse("200,000 parameters", "400", size -> client.post("/count", Client.FORM, "a=1&".repeat(200_000)));
        refuse("JSON nested 100,000 deep", "400", size -> client.post("/json", Client.JSON, "[".repeat(100_000)));
        refuse(
                "A JSON body that declares 1 GB",
                "HTTP/1.1 413",
                size -> client.hangUp(Client.head("POST /json", Client.JSON, 1 << 30), 12));
        refuse(
                "An upload that declares 1 GB",
                "HTTP/1.1 413",
                size -> client.hangUp(Client.head("POST /t/x/echo", Client.MULTIPART, 1 << 30), 12));
        refuse("A forward loop", "500 Actions are nested deeper", size -> client.get("/nest/-1"));
    }

    private void refuse(String label, String answer, Sized request) throws IOException, InterruptedException {
        cost(request, 0, answer);
        Cost cost = cost(request, 0, answer);
        String status = answer.replace("HTTP/1.1 ", "").substring(0, 3);
        System.out.printf(
                Locale.ROOT, "| %s | %s | %,.0f us | %,.0f kB |%n", label, status, cost.micros(), cost.kilobytes());
    }

    private Cost cost(Sized request, int size, String expected) throws IOException, InterruptedException {
        long nanos = server.read(Gauge.THREAD_CPU_NANOS);
        long bytes = server.read(Gauge.ALLOCATED_BYTES);
        for (int i = 0; i < REPEATS; i++) {
            String answer = request.send(size);
            Assert.state(answer.startsWith(expected), () -> "Expected " + expected + ", but got " + answer);
        }
        awaitRelease();
        return new Cost(
                (server.read(Gauge.THREAD_CPU_NANOS) - nanos) / 1e3 / REPEATS,
                (server.read(Gauge.ALLOCATED_BYTES) - bytes) / 1e3 / REPEATS);
    }

    private void awaitRelease() throws IOException, InterruptedException {
        for (int i = 0; i < 300; i++) {
            Thread.sleep(100);
            if (client.get("/open").equals("200 0") && temporaryFiles() == 0) {
                return;
            }
        }
        throw new IllegalStateException(
                "Left behind: " + temporaryFiles() + " files; open streams: " + client.get("/open"));
    }

    private long temporaryFiles() throws IOException {
        try (Stream<Path> files = Files.list(uploads)) {
            return files.count();
        }
    }

    private void soak() throws Exception {
        System.out.println(
                "\n| Mixed requests so far | Wrong answers | Live heap | Threads | Temporary files |\n|--:|--:|--:|--:|--:|");
        long[] first = soak(64_000, 64_000);
        long[] last = soak(1_000_000, 1_064_000);
        expect(last[0] <= first[0] + 2_000_000, "the heap grew");
        expect(last[1] <= first[1], "there are more threads");
    }

    private long[] soak(int requests, int total) throws Exception {
        long wrong = Soak.run(server, requests)
                + Long.parseLong(client.get("/late/leaks").substring(4));
        awaitRelease();
        long[] state = {server.read(Gauge.LIVE_HEAP_BYTES), server.read(Gauge.THREADS)};
        System.out.printf(
                Locale.ROOT,
                "| %,d | %d | %.1f MB | %d | %d |%n",
                total,
                wrong,
                state[0] / 1e6,
                state[1],
                temporaryFiles());
        expect(wrong == 0, "some answers were wrong");
        return state;
    }

    private void expect(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
