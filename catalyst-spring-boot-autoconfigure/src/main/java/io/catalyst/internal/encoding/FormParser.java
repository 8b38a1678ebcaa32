package io.catalyst.internal.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.Quoted;
import java.nio.charset.Charset;

/** Parses a query string or a URL-encoded form. */
public final class FormParser {

    private FormParser() {}

    /**
     * Returns the pairs in order.
     *
     * @param place "query" or "form", for messages
     * @param room how many pairs the limit still allows
     */
    public static Parameters parse(byte[] raw, Charset charset, String place, int room, InputSettings settings) {
        Parameters pairs = new Parameters();
        boolean lenient = settings.lenient();
        int count = 0;
        int start = ByteOrderMark.UTF_8.starts(raw) ? ByteOrderMark.UTF_8.length() : 0;
        while (start < raw.length) {
            int end = indexOrEnd(raw, '&', start, raw.length);
            if (end > start) {
                if (++count > room) {
                    throw settings.tooManyParameters();
                }
                int equals = indexOrEnd(raw, '=', start, end);
                String name = Percent.decode(raw, start, equals, true, charset, lenient);
                if (name == null) {
                    String sent = new String(raw, start, Math.min(equals - start, 200), ISO_8859_1);
                    throw malformed(
                            "The name of the " + place + " parameter "
                                    + Quoted.of(Percent.RAW_QUERY.encode(sent, ISO_8859_1)),
                            charset);
                }
                String value = equals == end ? "" : Percent.decode(raw, equals + 1, end, true, charset, lenient);
                if (value == null) {
                    throw malformed("The " + place + " parameter " + Quoted.of(name), charset);
                }
                pairs.add(name, value);
            }
            start = end + 1;
        }
        return pairs;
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
