package io.catalyst.tt.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.tt.internal.value.Limits;
import java.util.HexFormat;
import java.util.Locale;

/** White space, letter case and positions as Perl has them. A character is a code point. */
public final class Texts {
    private Texts() {}

    /** Returns whether {@code \s} takes the character. */
    public static boolean isSpace(char c) {
        return c < 0x80 ? c == ' ' || (c >= '\t' && c <= '\r') : c == 0x85 || Character.isSpaceChar(c);
    }

    /** Returns where the white space ends that begins at an index. */
    public static int afterSpace(String text, int from) {
        int end = from;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    public static String trim(String text) {
        return trimEnd(text.substring(afterSpace(text, 0)));
    }

    public static String collapse(String text) {
        return Regex.SPACE.matcher(trim(text)).replaceAll(" ");
    }

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** Unlike Java, Perl has no other sigma for the end of a word. */
    public static String lower(String text) {
        return text.replace('\u03A3', '\u03C3').toLowerCase(Locale.ROOT);
    }

    public static String upperFirst(String text) {
        String first = cut(text, 0, 1);
        String upper = upper(first);
        // A letter such as a ligature becomes two, of which only the first is a capital.
        String title = length(upper) == 1
                ? Character.toString(Character.toTitleCase(first.codePointAt(0)))
                : cut(upper, 0, 1) + lower(cut(upper, 1, 3));
        return title + text.substring(first.length());
    }

    public static String lowerFirst(String text) {
        String first = cut(text, 0, 1);
        return lower(first) + text.substring(first.length());
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Returns the characters between two positions, either of which may lie outside the text. */
    public static String cut(String text, long from, long to) {
        int length = length(text);
        int start = (int) Math.max(0, Math.min(from, length));
        int end = (int) Math.max(start, Math.min(to, length));
        return text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
    }

    public static String repeat(String text, int times) {
        Limits.ofText((long) text.length() * times);
        return text.repeat(Math.max(0, times));
    }

    /** Escapes as UTF-8 all but letters and digits of ASCII, and the given marks. */
    public static String percentEncode(String text, String marks) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (byte b : text.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || marks.indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                Limits.ofText(encoded.append('%')
                        .append(HexFormat.of().withUpperCase().toHexDigits(b))
                        .length());
            }
        }
        return encoded.toString();
    }
}
