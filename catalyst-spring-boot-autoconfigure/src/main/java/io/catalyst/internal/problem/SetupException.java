package io.catalyst.internal.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Stops start-up, and carries its problems to the failure analyzer. */
public final class SetupException extends IllegalStateException {

    private static final long serialVersionUID = 1L;

    private final Problem[] problems;

    public SetupException(String origin, String fault, String remedy) {
        this(List.of(new Problem(null, true, origin, fault, remedy)));
    }

    public SetupException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(Problem[]::new);
    }

    public List<Problem> problems() {
        return List.of(problems);
    }
}
