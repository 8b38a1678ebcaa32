package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.StrictText;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Decodes bodies, files and fields. */
public final class TextDecoder {

    static final String BODY = "the request body";

    private TextDecoder() {}

    /** Decodes a whole body, unless it is still compressed. */
    static String body(byte[] bytes, HeaderValue type, Compression compression, InputSettings settings) {
        compression.refuseSignature(bytes);
        try {
            String text = document(bytes, type, BODY, settings);
            compression.refuseControls(text);
            return text;
        } catch (ClientError notText) {
            throw compression.explain(notText);
        }
    }

    /** Decodes a whole document by its byte order mark, else its declared charset, else the default for its type. */
    public static String document(byte[] bytes, HeaderValue type, String place, InputSettings settings) {
        Charset declared = type.charset(place);
        ByteOrderMark mark = ByteOrderMark.of(bytes);
        if (mark != null) {
            return decode(bytes, mark.length(), mark.charset(), place, settings);
        }
        Charset wide = unmarkedUtf16(bytes);
        if (wide != null && (declared == null ? type.isJson() : declared.name().equals("x-UTF-16LE-BOM"))) {
            return decode(bytes, 0, wide, place, settings);
        }
        if (wide != null && declared == null && !settings.lenient()) {
            // Such bytes pass for UTF-8, with a NUL beside each letter.
            throw ClientError.badRequest(StringUtils.capitalize(place) + " looks like " + wide
                    + " without a byte order mark. Declare its charset in Content-Type");
        }
        Charset fallback = type.isJson() ? UTF_8 : settings.decoding();
        return decode(bytes, 0, declared != null ? declared : fallback, place, settings);
    }

    /** Checks a document that will be parsed. */
    static String data(String text, HeaderValue type, String place, InputSettings settings) {
        return type.isJson() ? JsonSurrogates.check(text, place, settings) : text;
    }

    /** Tells UTF-16 by the zero bytes of two leading ASCII characters. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        if (bytes.length < 4 || bytes.length % 2 != 0) {
            return null;
        }
        if (bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0) {
            return UTF_16BE;
        }
        return bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0 ? UTF_16LE : null;
    }

    static String decode(byte[] bytes, int offset, Charset charset, String place, InputSettings settings) {
        String text = settings.lenient()
                ? new String(bytes, offset, bytes.length - offset, charset)
                : StrictText.decode(bytes, offset, bytes.length - offset, charset);
        if (text == null) {
            throw malformed(place, charset);
        }
        return text;
    }

    static ClientError malformed(String place, Charset charset) {
        return ClientError.badRequest(StringUtils.capitalize(place) + " is not " + charset
                + " text. Send that, or declare its charset in Content-Type");
    }
}
