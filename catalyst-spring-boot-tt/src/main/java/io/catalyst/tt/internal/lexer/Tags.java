package io.catalyst.tt.internal.lexer;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What marks a directive.
 *
 * @param outline what makes a whole line a directive, or null
 */
public record Tags(Pattern start, Pattern end, @Nullable Pattern outline) {
    public static final Tags DEFAULT = literally("[%", "%]", null);

    /** Returns null for a name that is no style. */
    public static @Nullable Tags ofStyle(String name) {
        return switch (name) {
            case "default", "template", "tt2" -> DEFAULT;
            case "template1" -> new Tags(Pattern.compile("[\\[%]%"), Pattern.compile("%[]%]"), null);
            case "outline" -> literally("[%", "%]", "%%");
            case "metatext" -> literally("%%", "%%", null);
            case "html" -> literally("<!--", "-->", null);
            case "mason" -> literally("<%", ">", null);
            case "asp" -> literally("<%", "%>", null);
            case "php" -> literally("<?", "?>", null);
            case "star" -> literally("[*", "*]", null);
            default -> null;
        };
    }

    static Tags literally(String start, String end, @Nullable String outline) {
        return new Tags(
                Pattern.compile(start, Pattern.LITERAL),
                Pattern.compile(end, Pattern.LITERAL),
                outline == null
                        ? null
                        : Pattern.compile("^" + Pattern.quote(outline), Pattern.MULTILINE | Pattern.UNIX_LINES));
    }
}
