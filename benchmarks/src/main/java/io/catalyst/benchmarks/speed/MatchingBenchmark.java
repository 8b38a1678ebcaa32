package io.catalyst.benchmarks.speed;

import io.catalyst.benchmarks.Tables;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.routing.Segments;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.springframework.util.Assert;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Parses a path and matches it, with nothing else around. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
public class MatchingBenchmark {

    @Param({"100", "10000"})
    public int routes;

    private RouteTable table = Tables.of(List.of());
    private String[] paths = {};
    private int next;

    /** Returns the nanoseconds of each round, by the number of routes. */
    static MultiValueMap<String, Double> run(int rounds) throws RunnerException {
        MultiValueMap<String, Double> nanos = new LinkedMultiValueMap<>();
        Options options = new OptionsBuilder()
                .include(MatchingBenchmark.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(2)
                .measurementTime(TimeValue.seconds(1))
                .forks(1)
                // A growing heap would measure the first touch of each page.
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        for (int round = 0; round < rounds; round++) {
            new Runner(options)
                    .run()
                    .forEach(result -> nanos.add(
                            result.getParams().getParam("routes"),
                            result.getPrimaryResult().getScore()));
        }
        return nanos;
    }

    /** Asks for a hundred routes in turn, spread evenly over the table. */
    @Setup
    public void build() {
        List<Declaration> actions = new ArrayList<>();
        for (int n = 0; n < routes; n++) {
            actions.add(Tables.action("shelf" + n, "Chained=/", "PathPart=r" + n, "CaptureArgs=1"));
            actions.add(Tables.action("item" + n, "Chained=shelf" + n, "PathPart=item", "Args=1", "Method=GET"));
        }
        table = Tables.of(actions);
        paths = IntStream.range(0, 100)
                .mapToObj(i -> "/r" + i * (routes / 100) + "/7/item/9")
                .toArray(String[]::new);
        Assert.state(match().route().template().startsWith("/r0/"), "The wrong route matched");
    }

    @Benchmark
    public Match match() {
        String path = paths[next];
        next = (next + 1) % paths.length;
        return Objects.requireNonNull(Tables.get(table, Objects.requireNonNull(Segments.parse(path))));
    }
}
