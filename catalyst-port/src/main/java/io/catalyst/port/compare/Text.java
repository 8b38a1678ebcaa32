package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text without loss, and text into what a terminal can show. */
final class Text {
    /** A byte that is not valid in its charset is kept as this lone surrogate plus its value. */
    private static final int STRAY_BYTE = 0xDC00;

    private static final int EXCERPT = 160;

    private Text() {}

    /** Decodes so that two different invalid bytes stay different. */
    static String decode(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (STRAY_BYTE + Byte.toUnsignedInt(in.get())));
        }
        decoder.flush(out);
        return out.flip().toString();
    }

    /** Returns the text's bytes in UTF-8, one in each character. */
    static String toOctets(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    static String fromOctets(String octets) {
        return decode(octets.getBytes(ISO_8859_1), UTF_8);
    }

    /** Returns the charset that a leading byte order mark names, or null if there is none. */
    static @Nullable Charset byteOrderMark(byte[] bytes) {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
                return charset;
            }
        }
        return null;
    }

    /** Returns a short part of the text that includes the position. */
    static String excerpt(String text, int position) {
        int start = position < EXCERPT - 20 ? 0 : Math.min(position, text.length()) - 40;
        int end = Math.min(text.length(), start + EXCERPT);
        return (start > 0 ? "..." : "") + text.substring(start, end) + (end < text.length() ? "..." : "");
    }

    /** Writes each character that is invisible, or that could steer a terminal, as an escape. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == ' ' || isVisible(c)) {
                shown.appendCodePoint(c);
            } else if (c < 0x80 || (c & ~0xFF) == STRAY_BYTE) {
                shown.append("\\x%02X".formatted(c & 0xFF));
            } else {
                shown.append("\\u{%X}".formatted(c));
            }
        });
        return shown.toString();
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED -> false;
            default -> !Character.isSpaceChar(c);
        };
    }
}
