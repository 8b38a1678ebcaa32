package io.catalyst.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** A server in a JVM of its own. It answers commands on standard input, and stops when that closes. */
@EnableAutoConfiguration
public class ServerMain {

    /** Takes the classes of the application, separated by commas, and then Spring's arguments. */
    public static void main(String[] args) throws IOException {
        PrintStream answers = System.out;
        System.setOut(System.err);
        SpringApplication application = new SpringApplication(ServerMain.class);
        application.setSources(Set.of(args[0].split(",", -1)));
        // A fixed pool keeps the threads' allocation counters alive.
        application.setDefaultProperties(Map.of(
                "server.address", "127.0.0.1",
                "server.port", 0,
                "server.shutdown", "immediate",
                "server.tomcat.threads.min-spare", 16,
                "server.tomcat.threads.max", 16,
                "server.tomcat.max-keep-alive-requests", -1));
        try (ConfigurableApplicationContext context = application.run(Arrays.copyOfRange(args, 1, args.length))) {
            answers.println(context.getEnvironment().getProperty("local.server.port"));
            BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String command = commands.readLine(); command != null; command = commands.readLine()) {
                answers.println(read(Gauge.valueOf(command)));
            }
        }
    }

    private static long read(Gauge gauge) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        return switch (gauge) {
            case ALLOCATED_BYTES ->
                LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                        .sum();
            case THREAD_CPU_NANOS ->
                LongStream.of(threads.getThreadCpuTime(threads.getAllThreadIds()))
                        .sum();
            case COMPILER_MILLIS -> ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
            case THREADS -> threads.getThreadCount();
            case LIVE_HEAP_BYTES -> {
                ManagementFactory.getMemoryMXBean().gc();
                yield ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            }
        };
    }
}
