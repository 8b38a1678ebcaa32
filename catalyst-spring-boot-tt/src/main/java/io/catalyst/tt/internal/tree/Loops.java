package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.method.Dot;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements that repeat a block. */
public final class Loops {
    private Loops() {}

    /** FOREACH. With no name for the item, the loop has variables of its own, and an item that is a hash gives them. */
    public record Foreach(@Nullable String name, Expression list, Statement body) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            Loop loop = new Loop(rendering.memory.made(Dot.items(list.evaluate(rendering), rendering.page)));
            if (name == null) {
                return rendering.call(true, Map.of(), () -> repeat(loop, rendering, out));
            }
            Object outer = rendering.variables.get("loop");
            try {
                return repeat(loop, rendering, out);
            } finally {
                rendering.variables.put("loop", outer != null ? outer : "");
            }
        }

        private Jump repeat(Loop loop, Rendering rendering, Output out) {
            rendering.variables.put("loop", loop);
            int mark = rendering.memory.mark();
            for (Jump jump = Jump.NONE; jump != Jump.LAST && loop.advance(); jump = body.run(rendering, out)) {
                rendering.step();
                rendering.memory.release(mark);
                Object item = loop.item();
                Map<String, @Nullable Object> hash = name == null ? Values.asHash(item) : null;
                if (name != null) {
                    rendering.variables.put(name, item);
                } else if (hash != null) {
                    hash.forEach(rendering.variables::put);
                }
            }
            return Jump.NONE;
        }
    }

    /** WHILE. */
    public record While(Expression test, Statement body) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            int mark = rendering.memory.mark();
            for (int round = 1; round < Limits.WHILE; round++) {
                rendering.step();
                rendering.memory.release(mark);
                if (!test.holds(rendering) || body.run(rendering, out) == Jump.LAST) {
                    return Jump.NONE;
                }
            }
            throw Failure.of("WHILE loop terminated (> " + Limits.WHILE + " iterations)\n");
        }
    }
}
