package io.catalyst.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Percent-encoding, with one constant for each part of a URI. */
public enum Percent {
    /** Any text as a segment, a name or a value. */
    COMPONENT("", false),
    /** A segment in the spelling that regex routes see: only what must be escaped is. */
    CANONICAL_SEGMENT("!$&'()*+,;=:@", false),
    /** A file path, whose slashes stay. */
    FILE_PATH("/", false),
    /** A path that may already hold escapes. */
    RAW_PATH("!$&'()*+,;=:@/", true),
    /** A query or fragment that may already hold escapes. */
    RAW_QUERY("!$&'()*+,;=:@/?", true),
    /** A whole URL that may already hold escapes. */
    RAW_URL("!$&'()*+,;=:@/?#[]", true);

    /** What JavaScript's old {@code escape} writes. It is meant as an escape, so it cannot stay as text. */
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("[uU]\\p{XDigit}{4}");

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final String allowed;
    private final boolean keepsEscapes;

    Percent(String allowed, boolean keepsEscapes) {
        this.allowed = "-._~" + allowed;
        this.keepsEscapes = keepsEscapes;
    }

    public String encode(String text) {
        return encode(text, UTF_8);
    }

    public String encode(String text, Charset charset) {
        StringBuilder out = null;
        int i = 0;
        while (i < text.length()) {
            int start = i;
            while (i < text.length() && !stays(text, i)) {
                i++;
            }
            if (i == start) {
                if (out != null) {
                    out.append(text.charAt(i));
                }
                i++;
                continue;
            }
            out = out != null ? out : new StringBuilder(text.length() + 16).append(text, 0, start);
            for (byte b : StrictText.encode(text.substring(start, i), charset)) {
                HEX.toHexDigits(out.append('%'), b);
            }
        }
        return out == null ? text : out.toString();
    }

    private boolean stays(String text, int index) {
        char c = text.charAt(index);
        if (c == '%') {
            return keepsEscapes
                    && index + 2 < text.length()
                    && HexFormat.isHexDigit(text.charAt(index + 1))
                    && HexFormat.isHexDigit(text.charAt(index + 2));
        }
        return (c < 0x80 && Character.isLetterOrDigit(c)) || allowed.indexOf(c) >= 0;
    }

    /** Decodes a path segment. If it is malformed, returns null or, when lenient, the nearest text. */
    public static @Nullable String decodeSegment(String segment, boolean lenient) {
        if (segment.indexOf('%') < 0) {
            return segment;
        }
        byte[] bytes = segment.getBytes(UTF_8);
        return decode(bytes, 0, bytes.length, false, UTF_8, lenient);
    }

    /**
     * Unescapes a whole value and then decodes it, since one character may be part escaped and part raw. If it is
     * malformed, returns null or, when lenient, the nearest text.
     *
     * @param form whether a plus is a space, and a percent sign that starts no escape is itself
     */
    public static @Nullable String decode(
            byte[] raw, int start, int end, boolean form, Charset charset, boolean lenient) {
        byte[] bytes = new byte[end - start];
        int length = 0;
        int i = start;
        while (i < end) {
            byte b = raw[i++];
            if (b == '%' && i + 1 < end && HexFormat.isHexDigit(raw[i]) && HexFormat.isHexDigit(raw[i + 1])) {
                b = (byte) (HexFormat.fromHexDigit(raw[i]) << 4 | HexFormat.fromHexDigit(raw[i + 1]));
                i += 2;
            } else if (b == '%'
                    && !lenient
                    && (!form
                            || UNICODE_ESCAPE
                                    .matcher(new String(raw, i, Math.min(5, end - i), ISO_8859_1))
                                    .matches())) {
                return null;
            } else if (b == '+' && form) {
                b = ' ';
            }
            bytes[length++] = b;
        }
        return lenient ? new String(bytes, 0, length, charset) : StrictText.decode(bytes, 0, length, charset);
    }
}
