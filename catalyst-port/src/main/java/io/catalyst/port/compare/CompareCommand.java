package io.catalyst.port.compare;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Timer;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code compare}, which sends recorded requests to two servers and reports how the answers differ. */
@Command(
        name = "compare",
        sortOptions = false,
        description =
                "Sends the requests of an access log, a HAR file or a list of paths to two servers, and reports how their answers differ.",
        footer = "%nExits with 0 if nothing differs, with 1 if something does, and with 2 if it could not compare.")
public final class CompareCommand implements Callable<Integer> {
    @Option(names = "--old", required = true, paramLabel = "URL", description = "The server whose answers are right.")
    private String oldUrl = "";

    @Option(names = "--new", required = true, paramLabel = "URL", description = "The server to check.")
    private String newUrl = "";

    @Option(
            names = "--header",
            paramLabel = "'Name: value'",
            description = "A header for every request. May be repeated.")
    List<String> headers = new ArrayList<>();

    @Option(names = "--unsafe", description = "Sends methods other than GET and HEAD too, once to each side.")
    private boolean unsafe;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for one whole answer. The default is 30.")
    private double timeout = 30;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(paramLabel = "FILE", description = "The requests. The file may be compressed with gzip.")
    private Path file = Path.of("");

    @Spec
    @Nullable
    CommandSpec spec;

    /** Creates the command, whose options picocli then sets. */
    public CompareCommand() {}

    @Override
    public Integer call() {
        CommandLine console = Objects.requireNonNull(spec).commandLine();
        Report report = new Report(console.getOut(), console.getErr());
        Timer deadlines = new Timer("deadlines", true);
        try {
            if (!(timeout >= 0.001 && timeout <= 86_400)) {
                throw new CompareException("--timeout must be from 0.001 to 86400 seconds.");
            }
            Duration limit = Duration.ofMillis((long) (timeout * 1000));
            GivenHeaders given = new GivenHeaders(headers);
            Side old = new Side("old", new BaseUrl(oldUrl, given.host()), given, limit, deadlines);
            Side fresh = new Side("new", new BaseUrl(newUrl, given.host()), given, limit, deadlines);
            RequestFile.read(file, new Replay(old, fresh, unsafe, report));
            return report.finish();
        } catch (CompareException ex) {
            return report.stop(CompareException.reason(ex));
        } catch (OutOfMemoryError ex) {
            // The JVM would exit with 1, which says that the sides differ.
            return report.stop("A request or an answer does not fit in memory. Give Java more with -Xmx.");
        } finally {
            deadlines.cancel();
        }
    }
}
