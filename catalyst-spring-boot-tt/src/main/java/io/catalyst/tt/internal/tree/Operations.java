package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Operator;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.List;

/** The nodes of operators. */
public final class Operations {
    private Operations() {}

    /** Arithmetic or a comparison. */
    public record Binary(Operator operator, Expression left, Expression right) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            return operator.apply(left.evaluate(rendering), right.evaluate(rendering));
        }
    }

    /** A comparison with the operand before it. */
    public record Link(Operator operator, Expression right) {}

    /** {@code a < b < c}, which works out each operand once and compares it with the next. */
    public record Chain(Expression first, List<Link> links) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            Object left = first.evaluate(rendering);
            for (Link link : links) {
                Object right = link.right.evaluate(rendering);
                if (!Values.isTrue(link.operator.apply(left, right))) {
                    return Values.truth(false);
                }
                left = right;
            }
            return Values.truth(true);
        }
    }

    /** What {@code div} does to its quotient. */
    public record Truncated(Expression value) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            return Numbers.truncate(Numbers.of(value.evaluate(rendering)));
        }
    }

    /** {@code a _ b}, and a string with variables in it. */
    public record Join(List<Expression> parts) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            Output joined = rendering.page.output();
            for (Expression part : parts) {
                joined.print(part.evaluate(rendering));
            }
            return rendering.memory.made(joined.value());
        }
    }

    /**
     * {@code OR} if it stops at what is true, and {@code AND} if at what is false. It gives the operand at which it
     * stops.
     */
    public record Logical(boolean stopsAt, Expression left, Expression right) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            Object first = left.evaluate(rendering);
            return Values.isTrue(first) == stopsAt ? first : right.evaluate(rendering);
        }
    }

    /** {@code NOT a}. */
    public record Not(Expression operand) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            return Values.truth(!operand.holds(rendering));
        }
    }

    /** {@code a ? b : c}. */
    public record Choice(Expression test, Expression then, Expression otherwise) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            return (test.holds(rendering) ? then : otherwise).evaluate(rendering);
        }
    }

    /** {@code a = b}, or with DEFAULT. */
    public record Assignment(Variable target, Expression value, boolean asDefault) implements Expression {
        @Override
        public Object evaluate(Rendering rendering) {
            Object result = value.evaluate(rendering);
            target.assign(rendering, result, asDefault);
            return result;
        }
    }
}
