package io.catalyst.port.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Each input is larger than the heap of the JVM that reads it. */
class MemoryTests {
    private static final String FILLER = "x".repeat(10_000);

    @TempDir
    Path directory;

    private String run(int status, String before, String answer, Path file) throws Exception {
        try (Server old = new Server(before);
                Server fresh = new Server(answer)) {
            Path output = directory.resolve("output");
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx16m",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "--old",
                            old.url(),
                            "--new",
                            fresh.url(),
                            file.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            int exit = process.waitFor();
            String text = Files.readString(output);
            assertThat(exit).as(text).isEqualTo(status);
            return text;
        }
    }

    @Test
    void aLogAndABodyAreStreamed() throws Exception {
        Path log = Files.writeString(directory.resolve("log"), ("POST /" + FILLER + "\n").repeat(1800) + "/large");
        String large = Server.page("text/csv", (FILLER + "BASE/").repeat(1800));
        assertThat(run(0, large, large, log)).contains("1801 in all: 1 alike");
    }

    @Test
    void anArchiveIsStreamed() throws Exception {
        String entry = "{\"request\":{\"method\":\"%s\",\"url\":\"/%s\"},\"response\":{\"text\":\"%s\"}}";
        Path har = Files.writeString(
                directory.resolve("har"),
                "{\"log\":{\"entries\":[" + (entry.formatted("POST", FILLER, "") + ",").repeat(1800)
                        + entry.formatted("GET", "", FILLER.repeat(1800)) + "]}}");
        String large = Server.page("text/csv", FILLER.repeat(20));
        assertThat(run(1, large + "a", large + "b", har))
                .contains("too large to parse", "1801 in all: 0 alike, 1 different");
    }

    @Test
    void theReportRemembersOnlyRecentPaths() {
        StringWriter out = new StringWriter();
        Report report = new Report(new PrintWriter(out), new PrintWriter(Writer.nullWriter()));
        Difference difference = new Difference("status", "200", "404");
        for (int index = 0; index < 25_000; index++) {
            report.different("line", new Request("GET", "/" + index % 24_999, null), difference);
            report.different("line", new Request("GET", "/often", null), difference);
        }
        assertThat(out.toString().lines().filter(line -> line.startsWith("GET /often ")))
                .hasSize(1);
        assertThat(out.toString().lines().filter(line -> line.startsWith("GET /0 ")))
                .hasSize(2);
    }

    static final class Main {
        public static void main(String[] args) {
            System.exit(new CommandLine(new CompareCommand()).execute(args));
        }
    }
}
