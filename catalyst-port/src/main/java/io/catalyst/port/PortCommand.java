package io.catalyst.port;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of the porting tool. */
@Command(
        name = "catalyst-port",
        sortOptions = false,
        description =
                "Writes a Java controller for each controller of a Perl Catalyst application. Each action is a stub marked @Unported. A file that exists is kept as it is.",
        footer = "%nMake the dump with: perl -Ilib dump.pl MyApp > routes.json")
public final class PortCommand implements Callable<Integer> {
    private static final String CONFIGURATION = """
            catalyst:
              trailing-slash: match
              allow-encoded-slashes: true
              match-options: true
              transactions.on-detach: rollback
            server.tomcat.relaxed-query-chars: ['"', '<', '>', '[', '\\', ']', '^', '`', '{', '|', '}']
            """;

    @Option(names = "--package", required = true, paramLabel = "NAME", description = "The package of the controllers.")
    private String packageName = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The source root, such as src/main/java.")
    private Path out = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @CommandLine.Parameters(paramLabel = "DUMP", description = "What dump.pl printed.")
    private Path dumpFile = Path.of("");

    private final PrintWriter report;

    private PortCommand(PrintWriter report) {
        this.report = report;
    }

    /** Runs the command, and exits with 0, with 1 for bad input, or with 2 for bad arguments. */
    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                args));
    }

    static int run(PrintWriter report, PrintWriter errors, String... args) {
        return new CommandLine(new PortCommand(report))
                .setOut(report)
                .setErr(errors)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((ex, command, parsed) -> {
                    if (!(ex instanceof PortException)) {
                        throw ex;
                    }
                    errors.println("catalyst-port: " + JavaNames.printable(String.valueOf(ex.getMessage())));
                    return 1;
                })
                .execute(args);
    }

    @Override
    public Integer call() {
        if (!SourceVersion.isName(packageName)) {
            throw new PortException("\"" + packageName + "\" is not the name of a Java package.");
        }
        Dump dump = Dump.read(dumpFile);
        List<ControllerSource> sources = generate(new RouteTable(dump.actions()));
        List<String> kept = new ArrayList<>();
        List<String> needsHand = new ArrayList<>();
        int actions = 0;
        for (ControllerSource source : sources) {
            if (write(source.file())) {
                actions += source.file().typeSpec().methodSpecs().size();
                needsHand.addAll(source.needsHand());
            } else {
                kept.add(source.file().typeSpec().name() + ".java");
            }
        }
        dump.plugins()
                .forEach(plugin ->
                        needsHand.add("The plugin " + plugin + " needs its counterpart in Spring, or a Plugin."));
        report.println(JavaNames.printable("Wrote " + (sources.size() - kept.size()) + " controllers with " + actions
                + " actions of " + dump.application() + " to " + directory()));
        list("Kept, since they exist", kept);
        list("Needs a hand", needsHand);
        report.printf("%nTo treat requests as Catalyst does, put this in application.yml:%n%n%s", CONFIGURATION);
        return 0;
    }

    private List<ControllerSource> generate(RouteTable table) {
        // Some file systems ignore letter case.
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<ControllerSource> sources = new ArrayList<>();
        table.controllers().forEach((controller, actions) -> {
            String name = JavaNames.free(JavaNames.ofPackage(controller), taken::add) + "Controller";
            sources.add(new ControllerSource(ClassName.get(packageName, name), actions, table));
        });
        return sources;
    }

    private Path directory() {
        return out.resolve(packageName.replace('.', '/'));
    }

    private boolean write(JavaFile file) {
        try {
            Path target =
                    Files.createDirectories(directory()).resolve(file.typeSpec().name() + ".java");
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            Files.write(target, file.toString().getBytes(UTF_8), StandardOpenOption.CREATE_NEW);
            return true;
        } catch (IOException | InvalidPathException ex) {
            throw new PortException("Cannot write to " + directory() + ": " + ex, ex);
        }
    }

    private void list(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            report.printf("%n%s (%d):%n", title, lines.size());
            lines.forEach(line -> report.println("  " + JavaNames.printable(line)));
        }
    }
}
