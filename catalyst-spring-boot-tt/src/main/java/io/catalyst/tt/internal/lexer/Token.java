package io.catalyst.tt.internal.lexer;

/**
 * One piece of a template.
 *
 * @param text for a sign or keyword, its one spelling, such as {@code AND} for {@code &&}
 */
public record Token(Kind kind, String text, int line) {
    /** The end of a tag is the sign {@code ;}. */
    public enum Kind {
        TEXT,
        SIGN,
        NAME,
        FILE_NAME,
        NUMBER,
        STRING,
        END_OF_FILE
    }

    public boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }
}
