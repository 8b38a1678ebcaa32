package io.catalyst.port;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Starts a project, as {@code catalyst.pl} does. */
@Command(
        name = "new",
        sortOptions = false,
        description =
                "Writes a Maven project. With a dump, it is ready to stand in front of that Perl application. Nothing is written if one of its files exists.")
final class NewCommand implements Callable<Integer> {
    @Option(names = "--package", required = true, paramLabel = "NAME", description = "The package of the application.")
    private String packageName = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The project's directory.")
    private Path out = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "DUMP", description = "What dump.pl printed.")
    private @Nullable Path dumpFile;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Report report = new Report(spec.commandLine().getOut());
        Project project = new Project(out, packageName);
        if (dumpFile == null) {
            project.plain().write();
            report.line("Wrote a project to " + out);
            report.block(Templates.text("plain/next-steps"));
            return 0;
        }
        Generation generation = new Generation(project.main(), dumpFile, false);
        if (generation.dump().actions().isEmpty()) {
            throw new PortException(dumpFile + " has no actions to move. Leave it out to start an empty project.");
        }
        Optional<TemplateSettings> templates = TemplateSettings.of(generation.dump());
        NewFiles files = project.inFrontOfPerl(templates);
        generation.addTo(files);
        files.write();
        report.line("Wrote a project to " + out);
        generation.tell(report);
        report.list(
                "Templates that need a hand",
                templates.map(TemplateSettings::notes).orElse(List.of()));
        report.block(Templates.text("move/next-steps"));
        return 0;
    }
}
