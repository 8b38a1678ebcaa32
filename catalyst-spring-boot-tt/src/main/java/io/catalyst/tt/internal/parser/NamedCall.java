package io.catalyst.tt.internal.parser;

import io.catalyst.tt.internal.lexer.Token.Kind;
import io.catalyst.tt.internal.tree.Arguments;
import io.catalyst.tt.internal.tree.Expression;
import io.catalyst.tt.internal.tree.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What follows INCLUDE, FILTER, USE and their like: names, which are bare words unless they start with a dollar sign,
 * and args.
 */
record NamedCall(@Nullable Expression alias, List<Expression> names, Arguments arguments) {
    static NamedCall read(Cursor cursor, TermParser terms, boolean mayHaveAlias) {
        Expression alias = null;
        if (mayHaveAlias && cursor.peek(1).is("=")) {
            alias = name(cursor, terms);
            cursor.next();
        }
        if (cursor.takes("$")) {
            return new NamedCall(alias, List.of(terms.variable()), terms.arguments());
        }
        List<Expression> names = new ArrayList<>();
        do {
            names.add(name(cursor, terms));
        } while (cursor.takes("+"));
        return new NamedCall(alias, names, cursor.peek().is("(") ? terms.bracketedArguments() : terms.arguments());
    }

    /** Reads the call of a template or a file, and notes the names for start-up. */
    static NamedCall of(Template.Target target, Cursor cursor, TermParser terms) {
        int line = cursor.peek().line();
        NamedCall call = read(cursor, terms, false);
        call.names.forEach(name -> cursor.mention(target, name, line));
        return call;
    }

    Expression first() {
        return names.get(0);
    }

    private static Expression name(Cursor cursor, TermParser terms) {
        return cursor.sees(Kind.STRING) || cursor.peek().is("\"") ? terms.term() : cursor.literal(bareName(cursor));
    }

    /** Reads a name such as {@code parts/head.tt}. */
    static String bareName(Cursor cursor) {
        StringJoiner name = new StringJoiner(".");
        do {
            name.add(
                    cursor.sees(Kind.FILE_NAME) || cursor.sees(Kind.NUMBER)
                            ? cursor.next().text()
                            : cursor.name());
        } while (cursor.takes("."));
        return name.toString();
    }
}
