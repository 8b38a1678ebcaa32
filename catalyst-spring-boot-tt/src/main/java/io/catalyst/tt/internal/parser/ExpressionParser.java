package io.catalyst.tt.internal.parser;

import io.catalyst.tt.internal.tree.Expression;
import io.catalyst.tt.internal.tree.Operations;
import io.catalyst.tt.internal.tree.Terms;
import io.catalyst.tt.internal.tree.Variable;
import io.catalyst.tt.internal.value.Operator;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads operators. They rank as in Perl, but for {@code div}. */
final class ExpressionParser {
    private static final Map<String, Operator> EQUALITY = Map.of("==", Operator.EQUAL, "!=", Operator.UNEQUAL);
    private static final Map<String, Operator> ORDER =
            Map.of("<", Operator.LESS, "<=", Operator.AT_MOST, ">", Operator.GREATER, ">=", Operator.AT_LEAST);
    private static final Map<String, Operator> PRODUCT =
            Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE, "%", Operator.MODULO);

    final TermParser terms;
    private final Cursor cursor;

    ExpressionParser(Cursor cursor) {
        this.cursor = cursor;
        this.terms = new TermParser(cursor, this);
    }

    boolean startsHere() {
        return terms.startsHere() || cursor.peek().is("(") || cursor.peek().is("NOT");
    }

    Expression expression() {
        return cursor.nested(() -> {
            Expression test =
                    logical("OR", () -> logical("AND", () -> comparison(EQUALITY, () -> comparison(ORDER, this::sum))));
            if (!cursor.takes("?")) {
                return test;
            }
            Expression then = expression();
            cursor.expect(":");
            return new Operations.Choice(test, then, expression());
        });
    }

    /** Returns what an expression before {@code =} assigns to. */
    Variable target(Expression left) {
        if (left instanceof Terms.Constant name && Values.isText(name.value())) {
            return Variable.named(Values.text(name.value()));
        }
        if (left instanceof Variable variable) {
            return variable;
        }
        throw cursor.error("only a variable can be assigned to");
    }

    private Expression logical(String sign, Supplier<Expression> operand) {
        Expression left = operand.get();
        while (cursor.takes(sign)) {
            left = new Operations.Logical(sign.equals("OR"), left, operand.get());
        }
        return left;
    }

    private Expression comparison(Map<String, Operator> known, Supplier<Expression> operand) {
        Expression first = operand.get();
        List<Operations.Link> links = new ArrayList<>();
        while (known.containsKey(cursor.sign())) {
            links.add(new Operations.Link(
                    Objects.requireNonNull(known.get(cursor.next().text())), operand.get()));
        }
        return switch (links.size()) {
            case 0 -> first;
            case 1 ->
                new Operations.Binary(
                        links.get(0).operator(), first, links.get(0).right());
            default -> new Operations.Chain(first, links);
        };
    }

    private Expression sum() {
        Expression left = product();
        while (true) {
            if (cursor.peek().is("_")) {
                List<Expression> parts = new ArrayList<>(List.of(left));
                while (cursor.takes("_")) {
                    parts.add(product());
                }
                left = new Operations.Join(parts);
            } else if (cursor.peek().is("+") || cursor.peek().is("-")) {
                left = new Operations.Binary(cursor.next().is("+") ? Operator.ADD : Operator.SUBTRACT, left, product());
            } else {
                return left;
            }
        }
    }

    private Expression product() {
        Expression left = fold(null, Operator.MULTIPLY, quotient());
        for (Operator operator; (operator = PRODUCT.get(cursor.sign())) != null; ) {
            cursor.next();
            left = fold(left, operator, quotient());
        }
        return left;
    }

    /**
     * Reads operands with {@code div} and {@code mod} between them. A {@code div} takes all of them first. With only
     * {@code mod}, which then ranks as {@code %} does, they are returned one by one.
     */
    private List<Expression> quotient() {
        List<Expression> operands = remainders();
        while (cursor.takes("DIV")) {
            operands = List.of(new Operations.Truncated(
                    fold(fold(null, Operator.MODULO, operands), Operator.DIVIDE, remainders())));
        }
        return operands;
    }

    private List<Expression> remainders() {
        List<Expression> operands = new ArrayList<>();
        do {
            operands.addAll(negated());
        } while (cursor.takes("MOD"));
        return operands;
    }

    /** Applies an operator to the first of some operands, and {@code mod} to the rest. */
    private static Expression fold(@Nullable Expression left, Operator operator, List<Expression> operands) {
        Expression result = left == null ? operands.get(0) : new Operations.Binary(operator, left, operands.get(0));
        for (Expression each : operands.subList(1, operands.size())) {
            result = new Operations.Binary(Operator.MODULO, result, each);
        }
        return result;
    }

    /** {@code NOT} takes a whole {@code div}, but only the first operand of any other operator. */
    private List<Expression> negated() {
        if (!cursor.takes("NOT")) {
            return List.of(operand());
        }
        List<Expression> operands = new ArrayList<>(cursor.nested(this::quotient));
        operands.set(0, new Operations.Not(operands.get(0)));
        return operands;
    }

    private Expression operand() {
        if (!cursor.takes("(")) {
            return terms.term();
        }
        Expression inner = expression();
        if (cursor.takes("=")) {
            inner = new Operations.Assignment(target(inner), expression(), false);
        }
        cursor.expect(")");
        return inner;
    }
}
