package io.catalyst.port;

import io.catalyst.port.compare.CompareCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command line of the porting tool. Without a command it runs the generator. */
@Command(
        name = "catalyst-port",
        sortOptions = false,
        subcommands = {NewCommand.class, CompareCommand.class},
        customSynopsis = {
            "catalyst-port --package=NAME --out=DIR DUMP",
            "       catalyst-port new --package=NAME --out=DIR [DUMP]",
            "       catalyst-port compare --old=URL --new=URL [OPTIONS] FILE"
        },
        description =
                "Writes a Java controller for each controller of a Perl Catalyst application. Each action is a stub marked @Unported. A file that exists is kept as it is. A later run names what Perl has changed since, and then exits with 1.",
        footer = "%nMake the dump with: perl -Ilib dump.pl MyApp > routes.json")
public final class PortCommand implements Callable<Integer> {
    // Picocli would ask for a required option before a command too, so call() checks these.
    @Option(names = "--package", paramLabel = "NAME", description = "The package of the controllers.")
    private @Nullable String packageName;

    @Option(names = "--out", paramLabel = "DIR", description = "The source root, such as src/main/java.")
    private @Nullable Path out;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "DUMP", description = "What dump.pl printed.")
    private @Nullable Path dumpFile;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    private PortCommand() {}

    /**
     * Runs the command. The generator exits with 0, with 1 for bad input or a changed dump, or with 2 for bad
     * arguments.
     */
    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                args));
    }

    static int run(PrintWriter report, PrintWriter errors, String... args) {
        CommandLine commandLine = new CommandLine(new PortCommand());
        if (args.length > 0 && !commandLine.getSubcommands().containsKey(args[0])) {
            // Only the first word is a command. Later, "new" is the name of a file.
            List.copyOf(commandLine.getSubcommands().keySet()).stream()
                    .filter(List.of(args)::contains)
                    .forEach(commandLine.getCommandSpec()::removeSubcommand);
        }
        return commandLine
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
        if (packageName == null || out == null || dumpFile == null) {
            throw new ParameterException(
                    spec.commandLine(), "Missing required options: give --package, --out and a dump, or a command.");
        }
        Generation generation = new Generation(new SourceRoot(out, packageName), dumpFile, true);
        NewFiles files = new NewFiles();
        generation.addTo(files);
        files.write();
        Report report = new Report(spec.commandLine().getOut());
        generation.tell(report);
        report.paragraph("To treat requests as Catalyst does, put this in application.yml:");
        report.block(Templates.text("like-catalyst.yml"));
        return generation.hasChanges() ? 1 : 0;
    }
}
