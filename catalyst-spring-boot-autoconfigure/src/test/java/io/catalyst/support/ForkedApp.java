package io.catalyst.support;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/** An application in a JVM of its own, with 128 MB of heap and a chosen part of the class path. */
public final class ForkedApp implements AutoCloseable {

    private static final String READY = "listening on ";

    private final Process process;
    private final int port;

    public ForkedApp(Predicate<String> keepsJar, Class<?> controller, String... properties) throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.endsWith(".jar") || keepsJar.test(new File(entry).getName()))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Paths.get(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                ForkedApp.class.getName(),
                controller.getName()));
        command.addAll(List.of(properties));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", classPath);
        process = builder.start();
        BufferedReader output = process.inputReader();
        String line = output.readLine();
        while (line != null && !line.startsWith(READY)) {
            System.out.println(line);
            line = output.readLine();
        }
        Assert.state(line != null, "The application did not start");
        port = Integer.parseInt(line.substring(READY.length()));
        new Thread(() -> output.lines().forEach(System.out::println)).start();
    }

    public static void main(String[] args) throws Exception {
        Object[] parts = Arrays.copyOf(args, args.length, Object[].class);
        parts[0] = Class.forName(args[0]);
        try (TestApp app = TestApp.start(parts)) {
            System.out.println(READY + app.port());
            System.in.readAllBytes();
        }
    }

    public Call call(String line) {
        return new Call(port, line);
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }
}
