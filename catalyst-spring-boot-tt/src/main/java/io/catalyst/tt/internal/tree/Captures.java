package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.filter.Filter;
import io.catalyst.tt.internal.filter.Filters;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Output;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The statements that take the output of another. NEXT and LAST drop what it had printed, as in Perl. */
public final class Captures {
    private Captures() {}

    /** {@code name = directive}, or with no target a BLOCK that has no name. */
    public record Capture(@Nullable Variable target, Statement body) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            Output inner = rendering.page.output();
            Jump jump = body.run(rendering, inner);
            if (jump == Jump.NONE && target != null) {
                target.assign(rendering, rendering.memory.made(inner.value()), false);
            } else if (jump == Jump.NONE) {
                out.print(inner.value());
            }
            return jump;
        }
    }

    /** FILTER, and the bar. An alias stands for the filter with its args, for the rest of the page. */
    public record Filtered(@Nullable Expression alias, Expression name, Arguments arguments, Statement body)
            implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            Function<Object, @Nullable Object> filter = find(rendering);
            if (alias != null) {
                rendering.filterAliases.put(alias.text(rendering), filter);
            }
            Output inner = rendering.page.output();
            Jump jump = body.run(rendering, inner);
            if (jump == Jump.NONE) {
                out.print(filter.apply(inner.value()));
            }
            return jump;
        }

        private Function<Object, @Nullable Object> find(Rendering rendering) {
            String text = name.text(rendering);
            Function<Object, @Nullable Object> known = arguments.isEmpty() ? rendering.filterAliases.get(text) : null;
            if (known != null) {
                return known;
            }
            Args args = arguments.evaluate(rendering);
            Filter filter = rendering.rules.filters().get(text);
            if (filter == null) {
                throw Failure.of(text
                        + (Filters.LEFT_OUT.contains(text) ? ": this filter is not supported" : ": filter not found"));
            }
            return input -> filter.apply(input, args);
        }
    }
}
