package io.catalyst.tt.internal.parser;

import io.catalyst.tt.internal.lexer.Token;
import io.catalyst.tt.internal.lexer.Token.Kind;
import io.catalyst.tt.internal.tree.Block;
import io.catalyst.tt.internal.tree.Branches;
import io.catalyst.tt.internal.tree.Exceptions;
import io.catalyst.tt.internal.tree.Expression;
import io.catalyst.tt.internal.tree.Statement;
import io.catalyst.tt.internal.value.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what lies between a directive and its END. */
record Bodies(Cursor cursor, Supplier<Block> block) {
    /** Reads up to the next END, ELSE or the like. */
    Block part() {
        cursor.expect(";");
        return cursor.nested(block);
    }

    Block whole(Token opening) {
        Block body = part();
        end(opening);
        return body;
    }

    void end(Token opening) {
        if (cursor.sees(Kind.END_OF_FILE)) {
            throw Failure.syntax(opening.text() + " has no END", cursor.file, opening.line());
        }
        cursor.expect("END");
    }

    /** Reads the rest of an IF or UNLESS. */
    Statement branches(Token opening, Expression test, ExpressionParser expressions) {
        List<Branches.Branch> branches = new ArrayList<>(List.of(new Branches.Branch(test, part())));
        while (cursor.takes("ELSIF")) {
            branches.add(new Branches.Branch(expressions.expression(), part()));
        }
        Statement otherwise = cursor.takes("ELSE") ? part() : null;
        end(opening);
        return new Branches.If(branches, otherwise);
    }

    /** Reads the rest of a SWITCH. What stands before the first CASE never runs. */
    Statement cases(Token opening, Expression subject, TermParser terms) {
        part();
        List<Branches.Branch> cases = new ArrayList<>();
        Statement otherwise = null;
        while (otherwise == null && cursor.takes("CASE")) {
            if (cursor.takes("DEFAULT") || cursor.peek().is(";")) {
                otherwise = part();
            } else {
                cases.add(new Branches.Branch(terms.term(), part()));
            }
        }
        end(opening);
        return new Branches.Switch(subject, cases, otherwise);
    }

    /** Reads the rest of a TRY. */
    Statement handlers(Token opening) {
        cursor.guards++;
        Block body = part();
        cursor.guards--;
        Map<String, Statement> handlers = new HashMap<>();
        while (cursor.takes("CATCH")) {
            handlers.putIfAbsent(
                    cursor.takes("DEFAULT") || cursor.peek().is(";") ? "" : NamedCall.bareName(cursor), part());
        }
        Block last = cursor.takes("FINAL") ? part() : new Block(cursor.file, List.of());
        end(opening);
        return new Exceptions.Try(body, handlers, last);
    }
}
