package io.catalyst.internal.check;

import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.text.NearNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Decides which start-up warnings are dropped, logged or fatal. */
public record WarningPolicy(boolean strict, boolean fail, List<Ignored> ignored) {

    private static final Log LOG = LogFactory.getLog("io.catalyst.startup");

    /** One entry of {@code catalyst.warnings.ignore}. Without a place it holds everywhere. */
    record Ignored(Warning warning, @Nullable String place) {

        static Ignored parse(String entry) {
            int colon = entry.indexOf(':');
            return colon < 0
                    ? new Ignored(named(entry), null)
                    : new Ignored(
                            named(entry.substring(0, colon).strip()),
                            entry.substring(colon + 1).strip());
        }

        /** A class stands for its methods too, and a nested class may go without its outer one. */
        boolean covers(Problem problem) {
            return problem.warning() == warning
                    && (place == null || ("." + Problem.placeOf(problem.origin()) + "#").contains("." + place + "#"));
        }
    }

    public static WarningPolicy of(boolean strict, boolean fail, Collection<String> ignored) {
        return new WarningPolicy(
                strict, fail, ignored.stream().map(Ignored::parse).toList());
    }

    private static Warning named(String id) {
        return Stream.of(Warning.values())
                .filter(warning -> NearNames.key(warning.id()).equals(NearNames.key(id)))
                .findFirst()
                .orElseThrow(() -> new SetupException(
                        "catalyst.warnings.ignore",
                        "has \"" + id + "\", which is not the id of a warning",
                        "Use the id that is printed with it."
                                + NearNames.hint(
                                        id,
                                        Stream.of(Warning.values())
                                                .map(Warning::id)
                                                .toList())));
    }

    public void apply(List<Problem> warnings) {
        List<Problem> fatal = new ArrayList<>();
        for (Problem problem : new LinkedHashSet<>(warnings)) {
            if (ignored.stream().anyMatch(entry -> entry.covers(problem))) {
                continue;
            }
            if (fail || (strict && problem.strict())) {
                fatal.add(problem);
            } else {
                LOG.warn(problem);
            }
        }
        if (!fatal.isEmpty()) {
            throw new SetupException(fatal);
        }
    }
}
