package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.CharsetNames;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.HexFormat;

/** Finds, without a copy, that a large body is already the UTF-8 that decoding it and encoding it again would give. */
final class PlainUtf8 {

    private static final int START = 4;
    private static final int HEX_DIGITS = 4;

    private boolean escaped;
    private int digitsToCome;
    private char unit;
    private boolean halfPair;

    private PlainUtf8() {}

    /** Returns false for whatever {@link TextDecoder} might change or refuse, and for a body too small to gain. */
    static boolean holds(
            KeptBytes bytes, HeaderValue type, Class<?> wanted, Compression compression, InputSettings settings) {
        String label = type.label();
        if (!bytes.isLarge()
                || !UTF_8.equals(
                        label != null
                                ? CharsetNames.forDecoding(label)
                                : type.isJson() ? UTF_8 : settings.decoding())) {
            return false;
        }
        byte[] start = new ReplayedBody(bytes).readNBytes(START);
        if (ByteOrderMark.of(start) != null || start[0] == 0 || start[1] == 0) {
            return false;
        }
        boolean json = type.isJson() && wanted != String.class;
        PlainUtf8 escapes = new PlainUtf8();
        char[] buffer = new char[4096];
        try (Reader text = new InputStreamReader(new ReplayedBody(bytes), UTF_8.newDecoder())) {
            compression.refuseSignature(start);
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                if (compression.coding() != null) {
                    compression.refuseControls(CharBuffer.wrap(buffer, 0, count));
                }
                for (int i = 0; json && i < count; i++) {
                    if (!escapes.accept(buffer[i])) {
                        return false;
                    }
                }
            }
            return !escapes.halfPair;
        } catch (IOException | ClientError notText) {
            return false;
        }
    }

    /** Takes the next character of JSON, and returns false at an escape that is malformed or half a character. */
    private boolean accept(char c) {
        if (digitsToCome > 0) {
            if (!HexFormat.isHexDigit(c)) {
                return false;
            }
            unit = (char) ((unit << 4) | HexFormat.fromHexDigit(c));
            if (--digitsToCome > 0) {
                return true;
            }
            boolean fits = Character.isLowSurrogate(unit) == halfPair;
            halfPair = Character.isHighSurrogate(unit);
            return fits;
        }
        digitsToCome = escaped && c == 'u' ? HEX_DIGITS : 0;
        escaped = !escaped && c == '\\';
        return !halfPair || escaped || digitsToCome > 0;
    }
}
