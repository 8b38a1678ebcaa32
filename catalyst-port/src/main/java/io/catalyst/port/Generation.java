package io.catalyst.port;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of the generator: the sources that are missing, and how those that exist stand to the dump. */
final class Generation {
    private final SourceRoot root;
    private final Path dumpFile;
    private final byte[] dumpBytes;
    private final Dump dump;
    private final @Nullable Dump baseline;
    private final Stubs stubs;
    private final List<ControllerSource> written = new ArrayList<>();
    private final List<ControllerSource> kept = new ArrayList<>();
    private final List<RoleSource> roles;
    private final List<String> changes;

    /** With {@code resume}, sources that exist are kept. Without it, they are in the way. */
    Generation(SourceRoot root, Path dumpFile, boolean resume) {
        this.root = root;
        this.dumpFile = dumpFile;
        dumpBytes = Dump.bytesOf(dumpFile);
        dump = Dump.parse(dumpFile, dumpBytes);
        baseline = resume && NewFiles.exists(root.baseline()) ? Dump.read(root.baseline()) : null;
        changes = baseline == null ? List.of() : Changes.between(baseline, dump);
        stubs = new Stubs(dump, root.packageName());
        stubs.controllers()
                .forEach(each -> (resume && NewFiles.exists(root.fileOf(each.file())) ? kept : written).add(each));
        // The class of a role that Java already followed may have been deleted on purpose.
        Set<Role> settled = new HashSet<>();
        if (baseline != null) {
            baseline.actions().forEach(action -> settled.addAll(Role.of(action)));
        }
        written.forEach(each -> each.actions().forEach(action -> Role.of(action).forEach(settled::remove)));
        roles = stubs.roles().stream()
                .filter(each ->
                        !settled.contains(each.role()) && !(resume && NewFiles.exists(root.fileOf(each.file()))))
                .toList();
    }

    Dump dump() {
        return dump;
    }

    boolean hasChanges() {
        return !changes.isEmpty();
    }

    void addTo(NewFiles files) {
        if (baseline == null && kept.isEmpty()) {
            files.add(root.baseline(), dumpBytes);
        }
        roles.forEach(each -> files.add(root.fileOf(each.file()), each.file().toString()));
        written.forEach(each -> files.add(root.fileOf(each.file()), each.file().toString()));
    }

    void tell(Report report) {
        int actions = written.stream()
                .mapToInt(each -> each.file().typeSpec().methodSpecs().size())
                .sum();
        report.line("Wrote " + written.size() + " controllers with " + actions + " actions of " + dump.application()
                + " to " + root.directory());
        report.list(
                "Kept, since they exist",
                kept.stream()
                        .map(each -> each.file().typeSpec().name() + ".java")
                        .toList());
        List<String> needsHand = new ArrayList<>();
        written.forEach(each -> needsHand.addAll(each.needsHand()));
        stubs.roles().stream()
                .filter(each -> NewFiles.exists(root.fileOf(each.file())))
                .forEach(each -> needsHand.add(each.needsHand()));
        needsHand.addAll(ApplicationNotes.of(dump));
        report.list("Needs a hand", needsHand);
        String accept = "copy " + dumpFile + " to " + root.baseline() + ".";
        if (hasChanges()) {
            report.list("Changed in Perl", changes);
            report.paragraph("No file that exists was changed. Once Java follows each of these, " + accept);
        } else if (baseline == null && !kept.isEmpty()) {
            report.list(
                    "In Perl, but not named in the kept file",
                    kept.stream().flatMap(this::unnamed).toList());
            report.paragraph(
                    "Nothing records which dump the kept files follow, so what Perl has removed or re-routed cannot be shown. Check them, and then "
                            + accept);
        }
    }

    /** All that can be told without a baseline: the actions and roles whose names a source lacks. */
    private Stream<String> unnamed(ControllerSource controller) {
        String source = new String(Dump.bytesOf(root.fileOf(controller.file())), StandardCharsets.UTF_8);
        Predicate<String> lacks = word -> !Pattern.compile("(?<!\\w)" + Pattern.quote(word) + "(?!\\w)")
                .matcher(source)
                .find();
        return controller.actions().stream()
                .flatMap(action -> lacks.test(action.name())
                        ? Stream.of(action.privatePath())
                        : Role.of(action).stream()
                                .map(role -> stubs.classOf(role).simpleName())
                                .filter(lacks)
                                .map(name -> action.privatePath() + " needs @ActionClass(" + name + ".class)"));
    }
}
