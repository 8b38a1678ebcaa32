package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that run one of their blocks. */
public final class Branches {
    private Branches() {}

    /** A test or a case, with its block. */
    public record Branch(Expression when, Statement then) {}

    /** IF and UNLESS. */
    public record If(List<Branch> branches, @Nullable Statement otherwise) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            for (Branch branch : branches) {
                if (branch.when.holds(rendering)) {
                    return branch.then.run(rendering, out);
                }
            }
            return otherwise == null ? Jump.NONE : otherwise.run(rendering, out);
        }
    }

    /** SWITCH. */
    public record Switch(
            Expression subject,
            List<Branch> cases,
            @Nullable Statement otherwise) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            String text = subject.text(rendering);
            for (Branch each : cases) {
                Object when = each.when.evaluate(rendering);
                for (Object candidate : when instanceof List<?> list ? list : List.of(when)) {
                    // Perl matches with a regex, whose end may come before a line feed.
                    if (Values.text(candidate).equals(text)
                            || Values.text(candidate).equals(text + "\n")) {
                        return each.then.run(rendering, out);
                    }
                }
            }
            return otherwise == null ? Jump.NONE : otherwise.run(rendering, out);
        }
    }
}
