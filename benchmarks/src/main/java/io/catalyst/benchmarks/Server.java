package io.catalyst.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/** A server process on loopback. */
public final class Server implements AutoCloseable {

    /** A source that brings Spring Security and Actuator with it. */
    public static final String PRODUCTION = Server.class.getPackageName() + ".Production";

    /** An option that puts Jetty in the place of Tomcat. */
    public static final String JETTY = "-Djetty=true";

    /** The start of an option that brings the bridge with it. */
    public static final String BRIDGE = "--catalyst.bridge.";

    /** The jars that an option brings with it. No other server has them. */
    private static final Map<String, String> LIBRARIES = Map.of(
            BRIDGE,
            "catalyst-spring-boot-bridge-.*",
            "--catalyst.tt.",
            "catalyst-spring-boot-tt-.*",
            "--spring.freemarker.",
            ".*(freemarker|spring-context-support).*");

    private final Process process;
    private final int port;
    private final boolean jvm;

    private Server(Process process, int port, boolean jvm) {
        this.process = process;
        this.port = port;
        this.jvm = jvm;
    }

    /** Starts a Spring application, and returns when it listens. Options that start with two dashes are Spring's. */
    public static Server spring(String name, boolean starter, String sources, String... options) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        Stream.of(options).filter(option -> !option.startsWith("--")).forEach(command::add);
        command.addAll(List.of(ServerMain.class.getName(), sources));
        Stream.of(options).filter(option -> option.startsWith("--")).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(new File(name + ".log"));
        String classPath = classPath(starter, sources.contains(PRODUCTION));
        for (Map.Entry<String, String> each : LIBRARIES.entrySet()) {
            if (command.stream().anyMatch(option -> option.startsWith(each.getKey()))) {
                classPath += File.pathSeparator + optional(each.getValue());
            }
        }
        builder.environment().put("CLASSPATH", command.contains(JETTY) ? withJetty(classPath) : classPath);
        Process process = builder.start();
        String port = process.inputReader().readLine();
        Assert.state(port != null, () -> name + " did not start; see " + new File(name + ".log").getAbsolutePath());
        return new Server(process, Integer.parseInt(port), true);
    }

    private static String classPath(boolean starter, boolean production) throws IOException {
        String all = Generated.CLASSES
                + File.pathSeparator
                + System.getProperty("java.class.path")
                + (production ? File.pathSeparator + Files.readString(Path.of("classpath-production")) : "");
        return Stream.of(all.split(File.pathSeparator, -1))
                .filter(entry -> !new File(entry)
                        .getName()
                        .matches("(jazzer|jmh|catalyst-spring-boot-tt)-.*"
                                + (starter ? "" : "|catalyst-spring-boot-.*")))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String optional(String jars) throws IOException {
        return Stream.of(Files.readString(Path.of("classpath-optional")).split(File.pathSeparator, -1))
                .filter(entry -> new File(entry).getName().matches(jars))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String withJetty(String classPath) throws IOException {
        return Stream.concat(
                        Stream.of(classPath.split(File.pathSeparator, -1))
                                .filter(entry -> !new File(entry)
                                        .getName()
                                        .matches("(spring-boot-tomcat|tomcat-embed-(core|websocket))-.*")),
                        Stream.of(optional(".*(jetty|jakarta).*")))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Starts a Perl peer, or returns nothing if a module that it needs is not installed. */
    public static Optional<Server> starman(String application, String... modules)
            throws IOException, InterruptedException {
        if (new ProcessBuilder(
                                "sh",
                                "-c",
                                "perl -MStarman -MCatalyst::View::JSON -e 1"
                                        + Stream.of(modules)
                                                .map(module -> " -M" + module)
                                                .collect(Collectors.joining()))
                        .start()
                        .waitFor()
                != 0) {
            return Optional.empty();
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process process = new ProcessBuilder(
                        "starman",
                        "--listen",
                        "127.0.0.1:" + port,
                        "--workers",
                        "16",
                        "--preload-app",
                        "--max-requests",
                        "1000000000",
                        "-I../../catalyst-port/lib",
                        "classes/" + application + ".psgi")
                .redirectError(new File("starman-" + application + ".log"))
                .start();
        for (int i = 0; i < 100 && process.descendants().count() < 16; i++) {
            Thread.sleep(200);
        }
        return Optional.of(new Server(process, port, false));
    }

    public int port() {
        return port;
    }

    public URI uri(String target) {
        return URI.create("http://127.0.0.1:" + port + target);
    }

    /** Returns the user and system time of the process and its children, collector and compiler included. */
    public long cpuNanos() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .mapToLong(each -> each.info().totalCpuDuration().orElseThrow().toNanos())
                .sum();
    }

    /** Returns 0 for a server that is not a JVM. */
    public long read(Gauge gauge) throws IOException {
        if (!jvm) {
            return 0;
        }
        process.outputWriter().append(gauge.name()).append('\n').flush();
        return Long.parseLong(Objects.requireNonNull(process.inputReader().readLine(), "The server has died"));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
