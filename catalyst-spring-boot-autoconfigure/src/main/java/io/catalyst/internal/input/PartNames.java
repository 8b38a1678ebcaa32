package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.CharsetNames;
import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.StrictText;
import jakarta.servlet.http.Part;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The name and file name of a part, from its Content-Disposition.
 *
 * @param fault why the file name is not text, if it is not
 */
public record PartNames(
        String name, @Nullable String filename, @Nullable ClientError fault) {

    private static final Pattern ESCAPE = Pattern.compile("%(22|0D|0A)");
    private static final Pattern ENCODED_WORD = Pattern.compile("=\\?([^?*]+)[^?]*\\?([BbQq])\\?([^?]*)\\?=\\s*");

    static PartNames of(Part part, Charset charset, InputSettings settings) {
        Map<String, String> disposition = HeaderValue.parse(part.getHeader(HttpHeaders.CONTENT_DISPOSITION))
                .parameters();
        String sent = disposition.getOrDefault("name", Objects.requireNonNullElse(part.getName(), ""));
        String name = Objects.requireNonNullElseGet(
                decodePlain(sent, settings),
                () -> isSpoilt(sent, settings) ? unescape(sent) : sent + StrictText.REPLACEMENT);
        String extended = disposition.get("filename*");
        String plain = disposition.get("filename");
        if (extended == null && plain == null) {
            return new PartNames(name, null, null);
        }
        String filename = extended != null
                ? decodeExtended(extended, settings)
                : decodePlain(Objects.requireNonNull(plain), settings);
        return filename != null
                ? new PartNames(name, filename, null)
                : new PartNames(name, "?", malformed(name, extended != null ? "RFC 8187" : charset.name()));
    }

    /** The container has already replaced what it could not decode. */
    static boolean isSpoilt(String text, InputSettings settings) {
        return !settings.lenient() && text.indexOf(StrictText.REPLACEMENT) >= 0;
    }

    /** Browsers escape just the three characters that would end the header's value, as the Fetch standard says. */
    private static String unescape(String text) {
        return text.indexOf('%') < 0
                ? text
                : ESCAPE.matcher(text).replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    private static @Nullable String decodePlain(String value, InputSettings settings) {
        if (isSpoilt(value, settings)) {
            return null;
        }
        return value.startsWith("=?")
                        && ENCODED_WORD.matcher(value).replaceAll("").isEmpty()
                ? decodeWords(value, settings)
                : unescape(value);
    }

    /** Decodes {@code =?charset?B?...?=}, as in RFC 2047. A character may be split between two words. */
    private static @Nullable String decodeWords(String value, InputSettings settings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Charset charset = null;
        for (MatchResult word : ENCODED_WORD.matcher(value).results().toList()) {
            Charset own = CharsetNames.forDecoding(word.group(1));
            byte[] decoded = word.group(2).equalsIgnoreCase("B")
                    ? fromBase64(word.group(3))
                    : fromQuotedPrintable(word.group(3));
            if (own == null || decoded == null || (charset != null && !charset.equals(own))) {
                return null;
            }
            charset = own;
            bytes.writeBytes(decoded);
        }
        Charset used = Objects.requireNonNull(charset);
        return settings.lenient()
                ? bytes.toString(used)
                : StrictText.decode(bytes.toByteArray(), 0, bytes.size(), used);
    }

    private static byte @Nullable [] fromBase64(String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    private static byte @Nullable [] fromQuotedPrintable(String text) {
        byte[] raw =
                text.replace("%", "%25").replace('=', '%').replace('_', ' ').getBytes(UTF_8);
        String bytes = Percent.decode(raw, 0, raw.length, false, ISO_8859_1, false);
        return bytes == null ? null : bytes.getBytes(ISO_8859_1);
    }

    /** Decodes {@code charset'language'text}, as in RFC 8187. */
    private static @Nullable String decodeExtended(String value, InputSettings settings) {
        String[] pieces = value.split("'", 3);
        Charset charset = pieces.length == 3 ? CharsetNames.forDecoding(pieces[0]) : null;
        byte[] raw = pieces[pieces.length - 1].getBytes(UTF_8);
        return charset == null ? null : Percent.decode(raw, 0, raw.length, false, charset, settings.lenient());
    }

    static ClientError malformed(String name, String charset) {
        return ClientError.badRequest("The name or file name in the Content-Disposition of the part "
                + Quoted.of(name.replace(StrictText.REPLACEMENT, '_')) + " is not " + charset + " text");
    }

    /** Returns the file name, or null if the part is no file. Throws if it is not text. */
    public @Nullable String checkedFilename() {
        if (fault != null) {
            throw fault;
        }
        return filename;
    }
}
