package io.catalyst.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Converts between text and bytes without the JDK's silent substitutions. */
public final class StrictText {

    public static final char REPLACEMENT = (char) 0xFFFD;

    private StrictText() {}

    /** Returns the text that the bytes hold, or null if they are not text in the charset. */
    public static @Nullable String decode(byte[] bytes, int offset, int length, Charset charset) {
        String text = new String(bytes, offset, length, charset);
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        try {
            // Either the input is malformed, or it really holds U+FFFD.
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, offset, length))
                    .toString();
        } catch (CharacterCodingException malformed) {
            return null;
        }
    }

    /** Returns the bytes of the text, or throws with the first character that the charset cannot hold. */
    public static byte[] encode(String text, Charset charset) {
        check(text, charset);
        return text.getBytes(charset);
    }

    public static void check(String text, Charset charset) {
        if (!fits(text, charset)) {
            int lost = text.codePoints()
                    .filter(c -> !fits(Character.toString(c), charset))
                    .findFirst()
                    .orElseGet(() -> text.codePointAt(0));
            throw new IllegalArgumentException(String.format("U+%04X cannot be encoded in %s", lost, charset));
        }
    }

    /** Returns whether the text survives the charset. An encoder's word is not enough: Shift_JIS turns ¥ into \. */
    public static boolean fits(String text, Charset charset) {
        if (!charset.name().startsWith("UTF-")) {
            return new String(text.getBytes(charset), charset).equals(text);
        }
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i++);
            if (Character.isSurrogate(c) && (i == text.length() || !Character.isSurrogatePair(c, text.charAt(i++)))) {
                return false;
            }
        }
        return true;
    }
}
