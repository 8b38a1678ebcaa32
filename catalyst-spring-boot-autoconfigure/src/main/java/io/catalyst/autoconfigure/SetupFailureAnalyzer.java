package io.catalyst.autoconfigure;

import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.SetupException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Prints each mistake in the actions or properties with its remedy, in place of a stack trace. */
final class SetupFailureAnalyzer extends AbstractFailureAnalyzer<SetupException> {

    @Override
    protected FailureAnalysis analyze(Throwable root, SetupException cause) {
        return new FailureAnalysis(join(cause, Problem::description), join(cause, Problem::remedy), cause);
    }

    private static String join(SetupException cause, Function<Problem, String> part) {
        List<Problem> problems = cause.problems();
        return IntStream.range(0, problems.size())
                .mapToObj(i -> (problems.size() == 1 ? "" : (i + 1) + ". ") + part.apply(problems.get(i)))
                .collect(Collectors.joining(System.lineSeparator()));
    }
}
