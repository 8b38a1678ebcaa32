package io.catalyst.tt.internal.parser;

import io.catalyst.tt.internal.lexer.Token;
import io.catalyst.tt.internal.lexer.Token.Kind;
import io.catalyst.tt.internal.tree.Arguments;
import io.catalyst.tt.internal.tree.Expression;
import io.catalyst.tt.internal.tree.Operations;
import io.catalyst.tt.internal.tree.Range;
import io.catalyst.tt.internal.tree.Template;
import io.catalyst.tt.internal.tree.Terms;
import io.catalyst.tt.internal.tree.Variable;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads literals, variables and args. */
final class TermParser {
    private static final Set<String> STARTS = Set.of("[", "{", "\"", "$", "${", "\\");
    private static final Set<Kind> WORDS = EnumSet.of(Kind.NAME, Kind.NUMBER, Kind.STRING);

    private final Cursor cursor;
    private final ExpressionParser expressions;

    TermParser(Cursor cursor, ExpressionParser expressions) {
        this.cursor = cursor;
        this.expressions = expressions;
    }

    boolean startsHere() {
        return WORDS.contains(cursor.peek().kind()) || STARTS.contains(cursor.sign());
    }

    Expression term() {
        if (cursor.takes("[")) {
            return cursor.nested(this::list);
        }
        if (cursor.takes("{")) {
            return hash();
        }
        if (cursor.takes("\"")) {
            return cursor.nested(this::quoted);
        }
        if (cursor.takes("\\")) {
            return new Terms.Reference(variable());
        }
        if (cursor.sees(Kind.STRING)) {
            return cursor.literal(cursor.next().text());
        }
        if (cursor.sees(Kind.NUMBER)) {
            return new Terms.Constant(number());
        }
        if (!startsHere()) {
            throw cursor.unexpected("a value");
        }
        return variable();
    }

    /** With a zero in front it is octal, as in Perl. */
    private Number number() {
        String text = cursor.peek().text();
        boolean octal = text.matches("-?0[0-9]{1,20}");
        if (octal && text.matches(".*[89].*")) {
            throw cursor.error(text + " starts with a zero, but is not octal");
        }
        cursor.next();
        return octal ? (Number) Long.parseLong(text, 8) : Numbers.of(text);
    }

    private Expression list() {
        List<Expression> items = new ArrayList<>();
        while (!cursor.takes("]")) {
            if (items.size() == 1 && cursor.takes("TO")) {
                Expression range = new Range(items.get(0), term());
                cursor.expect("]");
                return range;
            }
            if (items.isEmpty() || !cursor.takes(",")) {
                items.add(term());
            }
        }
        return new Terms.ListOf(items);
    }

    private Expression hash() {
        List<Terms.Pair> pairs = new ArrayList<>();
        while (!cursor.takes("}")) {
            if (pairs.isEmpty() || !cursor.takes(",")) {
                Expression key = cursor.sees(Kind.STRING) ? term() : key();
                cursor.expect("=");
                pairs.add(new Terms.Pair(key, expressions.expression()));
            }
        }
        return new Terms.HashOf(pairs);
    }

    private Expression quoted() {
        List<Expression> parts = new ArrayList<>();
        while (!cursor.takes("\"")) {
            if (!cursor.takes(";")) {
                parts.add(cursor.sees(Kind.TEXT) ? cursor.literal(cursor.next().text()) : variable());
            }
        }
        return new Operations.Join(parts);
    }

    Variable variable() {
        List<Variable.Step> steps = new ArrayList<>();
        do {
            if (!steps.isEmpty() && cursor.sees(Kind.NUMBER)) {
                steps.addAll(Variable.named(cursor.next().text()).steps()); // In grid.1.0 the number is two indexes.
            } else {
                steps.add(step());
            }
        } while (cursor.takes("."));
        return new Variable(steps);
    }

    private Variable.Step step() {
        Token name = cursor.peek();
        Expression key = key();
        Arguments arguments = cursor.peek().is("(") ? bracketedArguments() : Arguments.NONE;
        if (name.text().equals("uri_for_action") && !arguments.positional().isEmpty()) {
            cursor.mention(Template.Target.ACTION, arguments.positional().get(0), name.line());
        }
        return new Variable.Step(key, arguments);
    }

    private Expression key() {
        if (cursor.takes("$")) {
            return Variable.named(cursor.name());
        }
        if (!cursor.takes("${")) {
            return new Terms.Constant(cursor.name());
        }
        Expression key = cursor.nested(this::term);
        cursor.expect("}");
        return key;
    }

    Arguments bracketedArguments() {
        cursor.expect("(");
        Arguments arguments = arguments();
        cursor.expect(")");
        return arguments;
    }

    /** An arg such as {@code user.name = x} sets that variable, and leaves its value under the empty key. */
    Arguments arguments() {
        List<Expression> positional = new ArrayList<>();
        List<Terms.Pair> named = new ArrayList<>();
        while (expressions.startsHere() || cursor.peek().is(",")) {
            if (cursor.takes(",")) {
                continue;
            }
            Expression value = expressions.expression();
            if (!cursor.takes("=")) {
                positional.add(value);
            } else if (value instanceof Terms.Constant name && Values.isText(name.value())) {
                named.add(new Terms.Pair(value, expressions.expression()));
            } else {
                Variable target = expressions.target(value);
                named.add(
                        target.steps().size() == 1
                                ? new Terms.Pair(target.steps().get(0).key(), expressions.expression())
                                : new Terms.Pair(
                                        new Terms.Constant(""),
                                        new Operations.Assignment(target, expressions.expression(), false)));
            }
        }
        return new Arguments(positional, new Terms.HashOf(named));
    }
}
