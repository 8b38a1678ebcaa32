package io.catalyst.tt.internal.value;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Text of which some or all is HTML already. A plain {@code String} is escaped when it is printed, and this is not.
 *
 * @param text what filters, methods and comparisons see: the same as in Perl
 * @param html what is printed: the text, with those parts escaped that are not markup
 * @param pure whether every part is markup
 */
public record Markup(String text, String html, boolean pure) {
    public static Markup of(String html) {
        return new Markup(html, html, true);
    }

    /** Returns whether a value has no part that a user could have written. */
    public static boolean isPure(@Nullable Object value) {
        return value instanceof Markup markup ? markup.pure : value instanceof Long || value instanceof Double;
    }

    /** Applies a change that cannot affect escaping, such as one of white space, and keeps each part as it was. */
    public static Object keepingParts(Object value, UnaryOperator<String> change) {
        return value instanceof Markup markup
                ? new Markup(change.apply(markup.text), change.apply(markup.html), markup.pure)
                : change.apply(Values.text(value));
    }

    /** Escapes HTML's four special characters, and writes an apostrophe as given. */
    public static String escape(String text, String apostrophe) {
        StringBuilder escaped = null;
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            String entity = switch (text.charAt(i)) {
                case '&' -> "&amp;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '"' -> "&quot;";
                case '\'' -> apostrophe;
                default -> null;
            };
            if (entity != null) {
                escaped = escaped != null ? escaped : new StringBuilder(text.length() + 16);
                Limits.ofText(escaped.append(text, done, i).append(entity).length());
                done = i + 1;
            }
        }
        return escaped == null
                ? text
                : escaped.append(text, done, text.length()).toString();
    }

    @Override
    public String toString() {
        return text;
    }
}
