package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Code;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a template spells out. */
public final class Terms {
    private Terms() {}

    /** A number, a string or a name. */
    public record Constant(Object value) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            return value;
        }
    }

    /** {@code [a, b]}. */
    public record ListOf(List<Expression> items) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            List<Object> list = new ArrayList<>(items.size());
            items.forEach(item -> list.add(item.evaluate(rendering)));
            return rendering.memory.made(list);
        }
    }

    /** A key with its value. */
    public record Pair(Expression key, Expression value) {}

    /** <code>{ a =&gt; 1 }</code>, and named args. */
    public record HashOf(List<Pair> pairs) implements Expression {
        @Override
        public Map<String, @Nullable Object> evaluate(Rendering rendering) {
            Map<String, @Nullable Object> hash = new LinkedHashMap<>();
            pairs.forEach(pair -> hash.put(pair.key.text(rendering), pair.value.evaluate(rendering)));
            return rendering.memory.made(hash);
        }
    }

    /** {@code \name}, which is read anew each time that it is used. */
    public record Reference(Variable variable) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            return (Code) args ->
                    rendering.call(false, Map.of(), () -> variable.with(args).evaluate(rendering));
        }
    }
}
