package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.StrictText;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parses a query string or a URL-encoded form. */
public final class FormParser {

    private static final byte[] CHARSET_FIELD = (FormCharset.FIELD + "=").getBytes(US_ASCII);

    /** Well below the limit that any container has by default. */
    private static final int FEW_PAIRS = 100;

    private FormParser() {}

    /**
     * Returns the pairs in order. Only passing the limit is refused here.
     *
     * @param label the charset that the Content-Type names, if any
     * @param place "query" or "form", for messages
     * @param room how many pairs the limit still allows
     */
    public static Parameters parse(byte[] raw, @Nullable String label, String place, int room, InputSettings settings) {
        FormCharset charset = FormCharset.of(label, label == null ? charsetField(raw) : null, settings);
        Parameters pairs = new Parameters();
        boolean lenient = settings.lenient();

        int start = ByteOrderMark.UTF_8.starts(raw) ? ByteOrderMark.UTF_8.length() : 0;
        while (start < raw.length) {
            int end = indexOrEnd(raw, '&', start, raw.length);
            if (end > start) {
                if (pairs.count() >= room) {
                    throw settings.tooManyParameters();
                }
                addPair(pairs, raw, start, end, charset, place, lenient);
            }
            start = end + 1;
        }
        return pairs;
    }

    /** Parses a form body, unless it is still compressed. */
    static Parameters parseBody(
            byte[] raw, HeaderValue type, Compression compression, int room, InputSettings settings) {
        compression.refuseSignature(raw);
        if (compression.coding() != null) {
            // Raw UTF-8 is ordinary in a form, so only the controls below the space count.
            compression.refuseControls(new String(raw, US_ASCII));
        }
        return parse(raw, type.label(), "form", room, settings);
    }

    private static void addPair(
            Parameters pairs, byte[] raw, int start, int end, FormCharset form, String place, boolean lenient) {
        Charset charset = form.charset();
        int equals = indexOrEnd(raw, '=', start, end);
        String name = Percent.decode(raw, start, equals, true, charset, lenient);
        if (name == null) {
            pairs.addNameless(() -> {
                String sent = new String(raw, start, Math.min(equals - start, 200), ISO_8859_1);
                return malformed(
                        "The name of the " + place + " parameter "
                                + Quoted.of(Percent.RAW_QUERY.encode(sent, ISO_8859_1)),
                        charset);
            });
            return;
        }
        if (form.unknown() != null && !(lenient && place.equals("query"))) {
            pairs.addMalformed(name, form.unknown());
            return;
        }
        String value = equals == end ? "" : Percent.decode(raw, equals + 1, end, true, charset, lenient);
        if (value == null) {
            pairs.addMalformed(name, () -> malformed("The " + place + " parameter " + Quoted.of(name), charset));
        } else {
            pairs.add(name, value);
        }
    }

    private static @Nullable String charsetField(byte[] raw) {
        for (int start = 0; start < raw.length; start = indexOrEnd(raw, '&', start, raw.length) + 1) {
            int value = start + CHARSET_FIELD.length;
            if (raw[start] == '_'
                    && value <= raw.length
                    && Arrays.equals(raw, start, value, CHARSET_FIELD, 0, CHARSET_FIELD.length)) {
                return Percent.decode(raw, value, indexOrEnd(raw, '&', value, raw.length), true, ISO_8859_1, true);
            }
        }
        return null;
    }

    /** Returns the charset in which to add parameters to a query. */
    public static Charset charsetOf(@Nullable String query, InputSettings settings) {
        String field = query == null ? null : charsetField(query.getBytes(UTF_8));
        return field == null
                ? settings.charset()
                : FormCharset.of(null, field, settings).charset();
    }

    /** Returns whether a query has nothing to decode, and nothing that a container or this parser might refuse. */
    static boolean isPlain(String query, InputSettings settings) {
        int pairs = 1;
        char previous = '&';
        for (int i = 0; i < query.length(); i++) {
            char c = query.charAt(i);
            if (c == '%' || c > '~' || (previous == '&' && (c == '=' || query.startsWith(FormCharset.FIELD, i)))) {
                return false;
            }
            pairs += c == '&' ? 1 : 0;
            previous = c;
        }
        return pairs <= Math.min(FEW_PAIRS, settings.parameters());
    }

    /** Parses a query as the container gives it. */
    public static Parameters parseQuery(@Nullable String query, InputSettings settings) {
        return query == null
                ? new Parameters()
                : parse(bytesOf(query, settings), null, "query", settings.parameters(), settings);
    }

    /** Tomcat refuses raw bytes above ASCII. Jetty passes them on as text, with U+FFFD where they are not UTF-8. */
    private static byte[] bytesOf(String query, InputSettings settings) {
        Charset charset = settings.charset();
        if (settings.lenient() || (query.indexOf(StrictText.REPLACEMENT) < 0 && StrictText.fits(query, charset))) {
            return query.getBytes(charset);
        }
        return query.codePoints()
                .mapToObj(Character::toString)
                .map(each ->
                        each.charAt(0) != StrictText.REPLACEMENT && StrictText.fits(each, charset) ? each : "%uFFFD")
                .collect(Collectors.joining())
                .getBytes(charset);
    }

    private static int indexOrEnd(byte[] bytes, char wanted, int from, int end) {
        int index = from;
        while (index < end && bytes[index] != wanted) {
            index++;
        }
        return index;
    }

    private static ClientError malformed(String what, Charset charset) {
        return ClientError.badRequest(what + " is not percent-encoded " + charset + " text");
    }
}
