package io.catalyst.tt.internal.parser;

import io.catalyst.tt.internal.lexer.Token;
import io.catalyst.tt.internal.lexer.Token.Kind;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.tree.Branches;
import io.catalyst.tt.internal.tree.Calls;
import io.catalyst.tt.internal.tree.Captures;
import io.catalyst.tt.internal.tree.Exceptions;
import io.catalyst.tt.internal.tree.Expression;
import io.catalyst.tt.internal.tree.Loops;
import io.catalyst.tt.internal.tree.Operations;
import io.catalyst.tt.internal.tree.Simple;
import io.catalyst.tt.internal.tree.Statement;
import io.catalyst.tt.internal.tree.Template;
import io.catalyst.tt.internal.tree.Variable;
import io.catalyst.tt.internal.value.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads one directive, with the filters and the condition or loop that may follow it. */
final class DirectiveParser {
    private static final Set<String> SUFFIXES = Set.of("IF", "UNLESS", "FOR", "WHILE", "FILTER", "WRAPPER");

    final Bodies bodies;
    private final Cursor cursor;
    private final ExpressionParser expressions;
    private final TermParser terms;

    DirectiveParser(Cursor cursor, ExpressionParser expressions, Bodies bodies) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.terms = expressions.terms;
        this.bodies = bodies;
    }

    Statement directive() {
        if (expressions.startsHere()) {
            return afterExpression(expressions.expression());
        }
        if (!cursor.sees(Kind.SIGN)) {
            throw cursor.unexpected("a directive");
        }
        Token opening = cursor.peek();
        if (SUFFIXES.contains(opening.text()) && !opening.is("IF") && !opening.is("UNLESS")) {
            Statement whole = enclosing().apply(bodies.whole(opening));
            return opening.is("FILTER") || opening.is("WRAPPER") ? withSuffixes(whole) : whole;
        }
        return switch (opening.text()) {
            case "IF", "UNLESS" -> bodies.branches(opening, test(), expressions);
            case "SWITCH" -> bodies.cases(cursor.next(), expressions.expression(), terms);
            case "TRY" -> bodies.handlers(cursor.next());
            case "BLOCK" -> bodies.whole(cursor.next());
            default -> withSuffixes(simple(cursor.next()));
        };
    }

    /**
     * Without SET, all that follows {@code =} is one directive, so in {@code x = 1 IF y} the test guards only the
     * value.
     */
    private Statement afterExpression(Expression first) {
        if (!cursor.takes("=")) {
            return withSuffixes(new Simple.Print(first));
        }
        Variable target = expressions.target(first);
        if (!expressions.startsHere()) {
            return new Captures.Capture(target, cursor.nested(this::directive));
        }
        Expression value = expressions.expression();
        if (SUFFIXES.contains(cursor.sign()) || cursor.peek().is("=")) {
            return new Captures.Capture(target, cursor.nested(() -> afterExpression(value)));
        }
        return assignments(new Operations.Assignment(target, value, false), false);
    }

    private Statement simple(Token keyword) {
        return switch (keyword.text()) {
            case "GET" -> new Simple.Print(expressions.expression());
            case "CALL" -> new Simple.Evaluate(List.of(expressions.expression()));
            case "SET", "DEFAULT" -> assignments(assignment(keyword.is("DEFAULT")), keyword.is("DEFAULT"));
            case "INSERT" ->
                new Calls.Insert(
                        NamedCall.of(Template.Target.FILE, cursor, terms).names());
            case "INCLUDE", "PROCESS" -> {
                NamedCall call = NamedCall.of(Template.Target.TEMPLATE, cursor, terms);
                yield new Calls.Include(call.names(), call.arguments().named(), keyword.is("INCLUDE"));
            }
            case "THROW" -> {
                NamedCall call = NamedCall.read(cursor, terms, false);
                yield new Exceptions.Throw(call.first(), call.arguments());
            }
            case "RETURN", "STOP" -> new Exceptions.End(Texts.lower(keyword.text()));
            case "NEXT", "LAST" -> new Simple.Leave(Statement.Jump.valueOf(keyword.text()));
            case "CLEAR" -> new Simple.Clear();
            case "PERL", "RAWPERL", "VIEW", "DEBUG" ->
                throw Failure.syntax(keyword.text() + " is not supported", cursor.file, keyword.line());
            default ->
                throw Failure.syntax(
                        "no directive starts with (" + Texts.cut(keyword.text(), 0, 40) + ")",
                        cursor.file,
                        keyword.line());
        };
    }

    private Statement assignments(Expression first, boolean asDefault) {
        List<Expression> all = new ArrayList<>(List.of(first));
        while (terms.startsHere() || cursor.peek().is(",")) {
            if (!cursor.takes(",")) {
                all.add(assignment(asDefault));
            }
        }
        return new Simple.Evaluate(all);
    }

    private Expression assignment(boolean asDefault) {
        Variable target = expressions.target(terms.term());
        cursor.expect("=");
        return new Operations.Assignment(target, expressions.expression(), asDefault);
    }

    /** Any number of filters and wrappers may follow, and then one condition or loop. */
    private Statement withSuffixes(Statement statement) {
        if (!SUFFIXES.contains(cursor.sign())) {
            return statement;
        }
        if (cursor.peek().is("IF") || cursor.peek().is("UNLESS")) {
            return new Branches.If(List.of(new Branches.Branch(test(), statement)), null);
        }
        boolean loop = cursor.peek().is("FOR") || cursor.peek().is("WHILE");
        Statement enclosed = enclosing().apply(statement);
        return loop ? enclosed : cursor.nested(() -> withSuffixes(enclosed));
    }

    private Expression test() {
        return cursor.next().is("IF") ? expressions.expression() : new Operations.Not(expressions.expression());
    }

    /** Reads the head of a loop, a filter or a wrapper, whose body may come before it or after it. */
    private UnaryOperator<Statement> enclosing() {
        Token keyword = cursor.next();
        if (keyword.is("WHILE")) {
            Expression test = expressions.expression();
            return body -> new Loops.While(test, body);
        }
        if (keyword.is("FILTER")) {
            NamedCall call = NamedCall.read(cursor, terms, true);
            return body -> new Captures.Filtered(call.alias(), call.first(), call.arguments(), body);
        }
        if (keyword.is("WRAPPER")) {
            NamedCall call = NamedCall.of(Template.Target.TEMPLATE, cursor, terms);
            return body -> new Calls.Wrapper(call.names(), call.arguments().named(), body);
        }
        String name = cursor.peek(1).is("IN") || cursor.peek(1).is("=") ? cursor.name() : null;
        if (name != null) {
            cursor.next();
        }
        Expression list = terms.term();
        terms.arguments(); // Perl reads these, and does nothing with them.
        return body -> new Loops.Foreach(name, list, body);
    }
}
