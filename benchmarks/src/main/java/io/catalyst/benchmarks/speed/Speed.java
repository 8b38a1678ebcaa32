package io.catalyst.benchmarks.speed;

import io.catalyst.benchmarks.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * Prints the table of comparisons. A machine's speed drifts within seconds, so the two sides of a comparison are timed
 * one straight after the other, and take turns at going first.
 */
public final class Speed {

    /** Two JVMs compile the same code a little differently, so a comparison with a limit starts them again. */
    private static final int FORKS = 2;

    /** For a comparison whose target allows only a few microseconds, which is as much as two JVMs differ by. */
    private static final int CLOSE_FORKS = 3;

    private static final int ROUNDS = 10;
    private static final int STARTS = 30;

    private static final List<Comparison> COMPARISONS = List.of(
            new Comparison(
                    "CPU in production, beside `@RestController`",
                    "catalyst-production",
                    "spring-production",
                    "0.97",
                    CLOSE_FORKS),
            new Comparison(
                    "CPU in production for the PUT, beside its twin",
                    "catalyst-production-put:put",
                    "spring-production-put:put",
                    "1.05",
                    CLOSE_FORKS),
            new Comparison("CPU beside `@RestController`, 1 route", "catalyst-1", "spring-1", "0.90"),
            new Comparison("CPU beside `@RestController`, 1,000 routes", "catalyst-1000", "spring-1000", "0.36"),
            new Comparison("CPU with 1,000 routes beside the floor", "catalyst-1000", "floor", "1.25"),
            new Comparison(
                    "CPU ending in `forward(\"View::JSON\")`, 1,000 routes, beside the floor",
                    "catalyst-forward",
                    "floor",
                    "1.25"),
            new Comparison(
                    "CPU for a PUT with Spring's parameters, beside its twin",
                    "catalyst-put:put",
                    "spring-put:put",
                    "0.97"),
            new Comparison(
                    "CPU for a GET below three links and hooks, beside its twin",
                    "catalyst-deep:deep",
                    "spring-deep:deep",
                    "0.95"),
            new Comparison(
                    "CPU for a root capture, which yields, beside its twin",
                    "catalyst-root:root",
                    "spring-root:root",
                    "1.00"),
            new Comparison(
                    "CPU for a chained mapping, beside a `@ModelAttribute` finder",
                    "catalyst-chained:chained",
                    "spring-chained:chained",
                    "1.10",
                    CLOSE_FORKS),
            new Comparison("CPU beside Perl Catalyst under Starman", "catalyst-1", "perl", "0.06"),
            new Comparison(
                    "CPU of a `@RestController` with the starter, beside without",
                    "catalyst-beside",
                    "spring-1",
                    "1.05",
                    CLOSE_FORKS),
            new Comparison(
                    "CPU for a template of fifty rows, beside FreeMarker", "toolkit:50", "freemarker:50", "1.25"),
            new Comparison(
                    "CPU for that template, beside Perl's Template Toolkit", "toolkit:50", "perl-toolkit:50", ""),
            new Comparison("CPU for that template with 500 rows, beside fifty", "toolkit:500", "toolkit:50", "12"),
            new Comparison("Bytes allocated beside `@RestController`, 1 route", "catalyst-1", "spring-1", "1.00"),
            new Comparison("CPU beside a `RouterFunction`", "catalyst-1", "function", ""),
            new Comparison(
                    "CPU for a form POST beside `@RestController`", "catalyst-other:form", "spring-other:form", ""),
            new Comparison(
                    "CPU for 100 KB of JSON beside `@RestController`",
                    "catalyst-other:large",
                    "spring-other:large",
                    ""),
            new Comparison("CPU ending in `detach`, beside returning", "catalyst-other:detach", "catalyst-other", ""),
            new Comparison(
                    "CPU with action observations, beside request metrics alone",
                    "catalyst-observed",
                    "catalyst-unobserved",
                    ""),
            new Comparison(
                    "Java's CPU reading the user and session through the bridge, beside not reading them",
                    "catalyst-bridge:session",
                    "catalyst-bridge:sessionless",
                    ""));

    private Speed() {}

    private record Comparison(String label, String ours, String peer, String limit, int forks) {

        Comparison(String label, String ours, String peer, String limit) {
            this(label, ours, peer, limit, limit.isEmpty() ? 1 : FORKS);
        }
    }

    private record Round<T>(T ours, T peer) {

        /** Measures both sides, ours first in the rounds with an even number. */
        static <T> Round<T> of(int number, Callable<T> ours, Callable<T> peer) throws Exception {
            if (number % 2 == 0) {
                return new Round<>(ours.call(), peer.call());
            }
            T first = peer.call();
            return new Round<>(ours.call(), first);
        }
    }

    public static void main(String[] words) throws Exception {
        Predicate<String> wanted =
                label -> words.length == 0 || Stream.of(words).anyMatch(label::contains);
        List<Comparison> comparisons =
                COMPARISONS.stream().filter(each -> wanted.test(each.label())).toList();
        MultiValueMap<Comparison, Round<Work.Cost>> rounds = new LinkedMultiValueMap<>();
        for (int fork = 0; fork < CLOSE_FORKS; fork++) {
            int done = fork;
            measure(comparisons.stream().filter(each -> each.forks() > done).toList(), rounds);
        }
        System.out.println("| Comparison | Ours | Peer | Ratio | Quartiles | Limit |\n|---|--:|--:|--:|--:|--:|");
        for (Comparison each : comparisons) {
            boolean bytes = each.label().startsWith("Bytes");
            Function<Work.Cost, Double> value = cost -> bytes ? cost.bytes() / 1000 : cost.cpuMicros();
            List<Round<Work.Cost>> own = rounds.getOrDefault(each, List.of());
            print(
                    each.label(),
                    own.stream().map(Round::ours).map(value).toList(),
                    own.stream().map(Round::peer).map(value).toList(),
                    bytes ? "kB" : "us",
                    each.limit());
        }
        String matching = "Matching alone (JMH), 10,000 routes beside 100";
        if (wanted.test(matching)) {
            MultiValueMap<String, Double> nanos = MatchingBenchmark.run(5);
            print(matching, nanos.getOrDefault("10000", List.of()), nanos.getOrDefault("100", List.of()), "ns", "1.50");
        }
        String startUp = "Start-up with 1,000 routes and verified targets, beside 1,000 `@GetMapping`s";
        if (wanted.test(startUp)) {
            compareStartUp(startUp);
        }
    }

    private static void measure(List<Comparison> comparisons, MultiValueMap<Comparison, Round<Work.Cost>> rounds)
            throws Exception {
        try (Stage stage = new Stage()) {
            Map<String, Work> works = warmUp(stage, comparisons);
            for (int round = 1; round <= ROUNDS; round++) {
                System.err.println("Round " + round + " of " + ROUNDS);
                for (Comparison each : comparisons) {
                    Work ours = works.get(each.ours());
                    Work peer = works.get(each.peer());
                    if (ours != null && peer != null) {
                        rounds.add(each, Round.of(round, () -> ours.measure(1), () -> peer.measure(1)));
                    }
                }
            }
        }
    }

    private static Map<String, Work> warmUp(Stage stage, List<Comparison> comparisons) throws Exception {
        Map<String, Work> works = new LinkedHashMap<>();
        for (Comparison each : comparisons) {
            for (String name : List.of(each.ours(), each.peer())) {
                stage.work(name).ifPresent(work -> works.putIfAbsent(name, work));
            }
        }
        for (Map.Entry<String, Work> work : works.entrySet()) {
            System.err.println("Warming up " + work.getKey());
            work.getValue().checkAnswer();
            work.getValue().warmUp();
        }
        return works;
    }

    private static void compareStartUp(String label) throws Exception {
        String chains = Routes.forwards(1000);
        String mappings = Routes.mappings(1000);
        List<Double> ours = new ArrayList<>();
        List<Double> peer = new ArrayList<>();
        for (int round = 0; round < STARTS; round++) {
            Round<Double> seconds =
                    Round.of(round, () -> secondsToStart(true, chains), () -> secondsToStart(false, mappings));
            ours.add(seconds.ours());
            peer.add(seconds.peer());
        }
        print(label, ours, peer, "s", "1.25");
    }

    private static double secondsToStart(boolean starter, String sources) throws IOException {
        long start = System.nanoTime();
        Server server = Server.spring("start-up", starter, sources, Stage.HEAP);
        double seconds = (System.nanoTime() - start) / 1e9;
        server.close();
        return seconds;
    }

    private static void print(String label, List<Double> ours, List<Double> peer, String unit, String limit) {
        if (peer.isEmpty()) {
            System.out.printf("| %s | | not installed | | | %s |%n", label, limit);
            return;
        }
        List<Double> ratios = IntStream.range(0, ours.size())
                .mapToObj(i -> ours.get(i) / peer.get(i))
                .toList();
        double ratio = quantile(ratios, 0.5);
        String verdict = limit.isEmpty() || ratio <= Double.parseDouble(limit) ? limit : limit + ", missed";
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f %s | %.1f %s | %.3f | %.3f to %.3f | %s |%n",
                label,
                quantile(ours, 0.5),
                unit,
                quantile(peer, 0.5),
                unit,
                ratio,
                quantile(ratios, 0.25),
                quantile(ratios, 0.75),
                verdict);
    }

    private static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
    }
}
