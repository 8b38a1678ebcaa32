package io.catalyst.benchmarks.abuse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Mixed requests over 64 connections. Each has its own marker, and its answer must hold that marker and no other. */
final class Soak {

    private static final int CONNECTIONS = 64;

    private Soak() {}

    /** Returns how many answers were wrong. */
    static long run(Server server, int requests) throws InterruptedException, ExecutionException {
        List<Callable<Long>> connections = new ArrayList<>();
        for (int i = 0; i < CONNECTIONS; i++) {
            int connection = i;
            connections.add(() -> converse(new Client(server), connection, requests / CONNECTIONS));
        }
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        long wrong = 0;
        try {
            for (Future<Long> outcome : threads.invokeAll(connections)) {
                wrong += outcome.get();
            }
        } finally {
            threads.shutdown();
        }
        return wrong;
    }

    private static long converse(Client client, int connection, int requests) throws IOException, InterruptedException {
        long wrong = 0;
        for (int i = 0; i < requests; i++) {
            String marker = connection + "é" + i;
            String escaped = URLEncoder.encode(marker, UTF_8);
            String base = "/t/" + escaped;
            String parameters = "{\"m\":[\"" + marker + "\"]}";
            String quoted = "\"" + marker + "\"";
            String[] exchange = switch ((i + connection) % 10) {
                case 0 -> new String[] {client.get(base + "/echo?m=" + escaped), echo(marker, parameters, "null")};
                case 1 ->
                    new String[] {
                        client.post(base + "/echo", Client.FORM, "m=" + escaped), echo(marker, parameters, "null")
                    };
                case 2 -> new String[] {client.post(base + "/echo", Client.JSON, quoted), echo(marker, "{}", quoted)};
                case 3 ->
                    new String[] {
                        client.post(base + "/echo", Client.MULTIPART, Client.FILE_PART + marker + "\r\n--B--\r\n"),
                        echo(marker, "{}", quoted)
                    };
                case 4 -> new String[] {client.get(base + "/detach"), echo(marker, "{}", "null")};
                case 5 -> new String[] {client.get(base + "/go"), echo(marker, "{}", "null")};
                case 6 -> new String[] {client.get(base + "/later"), "200 " + marker};
                case 7 -> new String[] {client.get("/late/linger/" + connection + "?" + escaped), "200 " + escaped};
                case 8 -> new String[] {client.get("/late/revive/" + connection), "200 refused"};
                default -> new String[] {client.get(base + "/fail"), "500 " + marker};
            };
            if (!exchange[0].equals(exchange[1]) && wrong++ < 3) {
                System.err.println("Got " + exchange[0] + "\nnot " + exchange[1]);
            }
        }
        return wrong;
    }

    private static String echo(String marker, String parameters, String body) {
        return "200 {\"link\":\"" + marker + "\",\"handed\":\"" + marker + "\",\"parameters\":" + parameters
                + ",\"body\":" + body + "}";
    }
}
