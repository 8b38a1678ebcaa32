package io.catalyst.tt.internal.parser;

import io.catalyst.tt.internal.lexer.Lexer;
import io.catalyst.tt.internal.lexer.Syntax;
import io.catalyst.tt.internal.lexer.Token;
import io.catalyst.tt.internal.lexer.Token.Kind;
import io.catalyst.tt.internal.tree.Block;
import io.catalyst.tt.internal.tree.Calls;
import io.catalyst.tt.internal.tree.Captures;
import io.catalyst.tt.internal.tree.Expression;
import io.catalyst.tt.internal.tree.Operations;
import io.catalyst.tt.internal.tree.Simple;
import io.catalyst.tt.internal.tree.Statement;
import io.catalyst.tt.internal.tree.Template;
import io.catalyst.tt.internal.tree.Terms;
import io.catalyst.tt.internal.tree.Variable;
import io.catalyst.tt.internal.value.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the statements of a template, and the definitions among them. */
public final class Parser {
    private static final Set<String> ENDS = Set.of("END", "ELSE", "ELSIF", "CASE", "CATCH", "FINAL");

    private final Cursor cursor;
    private final ExpressionParser expressions;
    private final DirectiveParser directives;

    /** The names of the enclosing blocks, each with a slash. */
    private String prefix = "";

    private Parser(Cursor cursor) {
        this.cursor = cursor;
        this.expressions = new ExpressionParser(cursor);
        this.directives = new DirectiveParser(cursor, expressions, new Bodies(cursor, this::block));
    }

    /**
     * Parses a file.
     *
     * @throws Failure of the type {@code file}, with the line of the first mistake
     */
    public static Template parse(String source, String file, Syntax syntax, boolean escaping) {
        Cursor cursor = new Cursor(Lexer.tokens(source, file, syntax), file, escaping);
        Block body = new Parser(cursor).block();
        if (!cursor.sees(Kind.END_OF_FILE)) {
            throw cursor.error(cursor.sign() + " belongs to no directive");
        }
        return new Template(
                file, body, Map.copyOf(cursor.blocks), Map.copyOf(cursor.meta), List.copyOf(cursor.mentions));
    }

    private Block block() {
        List<Block.Line> lines = new ArrayList<>();
        while (!cursor.sees(Kind.END_OF_FILE) && !ENDS.contains(cursor.sign())) {
            int line = cursor.peek().line();
            if (cursor.sees(Kind.TEXT)) {
                lines.add(new Block.Line(
                        line, new Simple.Print(cursor.literal(cursor.next().text()))));
            } else if (!cursor.takes(";")) {
                if (!definition()) {
                    lines.add(new Block.Line(line, statement()));
                }
                cursor.expect(";");
            }
        }
        return new Block(cursor.file, List.copyOf(lines));
    }

    /** Reads META, or a BLOCK with a name. Neither runs where it stands. */
    private boolean definition() {
        if (cursor.takes("META")) {
            metadata(cursor.meta);
            return true;
        }
        if (!cursor.peek().is("BLOCK") || cursor.peek(1).is(";")) {
            return false;
        }
        Token opening = cursor.next();
        String outer = prefix;
        String name = outer + (cursor.sees(Kind.STRING) ? cursor.next().text() : NamedCall.bareName(cursor));
        if (name.length() > Limits.NAME) {
            throw cursor.error("the name of a block is longer than " + Limits.NAME + " characters");
        }
        metadata(new HashMap<>());
        prefix = name + "/";
        cursor.blocks.put(name, directives.bodies.whole(opening));
        prefix = outer;
        return true;
    }

    private void metadata(Map<String, Object> into) {
        for (boolean first = true; !cursor.peek().is(";"); first = false) {
            if (first || !cursor.takes(",")) {
                String name = cursor.name();
                cursor.expect("=");
                Expression value = expressions.terms.term();
                value = value instanceof Operations.Join quoted
                                && quoted.parts().size() == 1
                        ? quoted.parts().get(0)
                        : value;
                if (!(value instanceof Terms.Constant constant)) {
                    throw cursor.error("META takes only numbers, and strings with no variables");
                }
                into.put(name, constant.value());
            }
        }
    }

    private Statement statement() {
        if (cursor.peek().is("BLOCK")) {
            return new Captures.Capture(null, directives.directive());
        }
        if (cursor.takes("USE")) {
            NamedCall call = NamedCall.read(cursor, expressions.terms, true);
            return new Simple.Use(call.alias(), call.first(), call.arguments());
        }
        return cursor.takes("MACRO") ? macro() : directives.directive();
    }

    private Statement macro() {
        int line = cursor.peek().line();
        Variable name = Variable.named(cursor.name());
        List<String> parameters = new ArrayList<>();
        if (cursor.takes("(")) {
            parameters.add(cursor.name());
            while (!cursor.takes(")")) {
                if (!cursor.takes(",")) {
                    parameters.add(cursor.name());
                }
            }
        }
        boolean bare = expressions.startsHere();
        Statement body = directives.directive();
        if (bare && body instanceof Simple.Print) {
            throw cursor.error("a MACRO needs a directive, such as GET, before a value");
        }
        return new Calls.Macro(name, parameters, new Block(cursor.file, List.of(new Block.Line(line, body))));
    }
}
