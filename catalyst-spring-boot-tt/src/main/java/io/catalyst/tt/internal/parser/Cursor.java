package io.catalyst.tt.internal.parser;

import io.catalyst.tt.internal.lexer.Token;
import io.catalyst.tt.internal.lexer.Token.Kind;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.tree.Block;
import io.catalyst.tt.internal.tree.Expression;
import io.catalyst.tt.internal.tree.Template;
import io.catalyst.tt.internal.tree.Terms;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The parser's place in a file, and what it has noted of the file so far. */
final class Cursor {
    final String file;
    final Map<String, Block> blocks = new HashMap<>();
    final Map<String, Object> meta = new HashMap<>();
    final List<Template.Mention> mentions = new ArrayList<>();

    /** How many TRYs enclose this place. */
    int guards;

    private final List<Token> tokens;
    private final boolean escaping;
    private int at;
    private int depth;

    Cursor(List<Token> tokens, String file, boolean escaping) {
        this.tokens = tokens;
        this.file = file;
        this.escaping = escaping;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        at++;
        return token;
    }

    boolean sees(Kind kind) {
        return peek().kind() == kind;
    }

    /** Returns the sign or keyword that comes next, or the empty text for any other token. */
    String sign() {
        return sees(Kind.SIGN) ? peek().text() : "";
    }

    boolean takes(String sign) {
        boolean found = peek().is(sign);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String sign) {
        if (!takes(sign)) {
            throw unexpected(sign.equals(";") ? "the end of the directive" : sign);
        }
    }

    String name() {
        if (!sees(Kind.NAME)) {
            throw unexpected("a name");
        }
        return next().text();
    }

    /** Parses something that may hold more of its kind. */
    <T> T nested(Supplier<T> part) {
        if (++depth > Limits.NESTING) {
            throw error("directives and brackets are nested more than " + Limits.NESTING + " deep");
        }
        T parsed = part.get();
        depth--;
        return parsed;
    }

    /** Returns a piece of the template's own text, which is markup. */
    Terms.Constant literal(String text) {
        return new Terms.Constant(escaping ? Markup.of(text) : text);
    }

    void mention(Template.Target target, Expression name, int line) {
        if (name instanceof Terms.Constant constant) {
            mentions.add(new Template.Mention(target, Values.text(constant.value()), line, guards > 0));
        }
    }

    Failure unexpected(String expected) {
        String text = peek().text();
        String found = sees(Kind.END_OF_FILE)
                ? "the end of the file"
                : peek().is(";") ? "the end of the directive" : "(" + Texts.cut(Texts.collapse(text), 0, 40) + ")";
        return error("expected " + expected + ", but found " + found);
    }

    Failure error(String message) {
        return Failure.syntax(message, file, peek().line());
    }
}
