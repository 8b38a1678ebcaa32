package io.catalyst.internal.check;

import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.text.NearNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Decides which start-up warnings are dropped, logged or fatal. */
public record WarningPolicy(boolean strict, boolean fail, Set<Warning> ignored) {

    private static final Log LOG = LogFactory.getLog("io.catalyst.startup");

    public static WarningPolicy of(boolean strict, boolean fail, Collection<String> ignored) {
        return new WarningPolicy(
                strict, fail, ignored.stream().map(WarningPolicy::named).collect(Collectors.toSet()));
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
            Warning warning = Objects.requireNonNull(problem.warning());
            if (ignored.contains(warning)) {
                continue;
            }
            if (fail || (strict && warning.isStrict())) {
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
