package io.catalyst.internal.input;

import io.catalyst.internal.text.CharsetNames;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/**
 * A header of the form {@code value; name=value; ...}, such as Content-Type. Spring's parsers will not do: one refuses
 * unknown charsets and caches what clients send, and the other eats the backslashes of a Windows path.
 *
 * @param value what precedes the parameters, in lower case
 * @param parameters by name in lower case; of two with one name, the first
 */
public record HeaderValue(String value, Map<String, String> parameters) {

    private static final HeaderValue ABSENT = new HeaderValue("", Map.of());
    private static final Pattern QUOTED_PAIR = Pattern.compile("\\\\(.)");
    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");

    public static HeaderValue parse(@Nullable String header) {
        if (header == null) {
            return ABSENT;
        }
        int at = indexOrEnd(header, ';', 0);
        String value = header.substring(0, at).strip().toLowerCase(Locale.ROOT);
        Map<String, String> parameters = at == header.length() ? Map.of() : new HashMap<>(4);
        while (at < header.length()) {
            int end = indexOrEnd(header, ';', at + 1);
            int equals = header.substring(at + 1, end).indexOf('=');
            if (equals >= 0) {
                String name = header.substring(at + 1, at + 1 + equals).strip().toLowerCase(Locale.ROOT);
                String text = header.substring(at + 2 + equals, end).strip();
                if (text.startsWith("\"")) {
                    int open = header.indexOf('"', at + 2 + equals);
                    int close = strictClosingQuote(header, open + 1);
                    if (close >= 0) {
                        text = header.substring(open + 1, close);
                        text = text.indexOf('\\') < 0
                                ? text
                                : QUOTED_PAIR.matcher(text).replaceAll("$1");
                    } else {
                        close = closingQuote(header, open + 1);
                        text = header.substring(open + 1, close).replace("\\\"", "\"");
                    }
                    end = indexOrEnd(header, ';', close);
                }
                parameters.putIfAbsent(name, text);
            }
            at = end;
        }
        return new HeaderValue(value, parameters);
    }

    private static int indexOrEnd(String text, char wanted, int from) {
        int index = text.indexOf(wanted, from);
        return index < 0 ? text.length() : index;
    }

    /** Returns the end of a value whose every backslash escapes a quote or a backslash, or -1 if it is not one. */
    private static int strictClosingQuote(String header, int from) {
        int at = from;
        while (at < header.length() && header.charAt(at) != '"') {
            boolean pair = header.charAt(at) == '\\';
            if (pair && !header.startsWith("\"", at + 1) && !header.startsWith("\\", at + 1)) {
                return -1;
            }
            at += pair ? 2 : 1;
        }
        return at < header.length() && endsParameter(header, at) ? at : -1;
    }

    /** Browsers do not escape a backslash, so one just before the last quote is part of the text. */
    private static int closingQuote(String header, int from) {
        int quote = indexOrEnd(header, '"', from);
        while (quote < header.length()
                && header.charAt(quote - 1) == '\\'
                && !endsParameter(header, quote)
                && header.indexOf('"', quote + 1) >= 0) {
            quote = indexOrEnd(header, '"', quote + 1);
        }
        return quote;
    }

    private static boolean endsParameter(String header, int quote) {
        int next = quote + 1;
        while (next < header.length() && Character.isWhitespace(header.charAt(next))) {
            next++;
        }
        return next == header.length() || header.charAt(next) == ';';
    }

    /** Returns the label of the declared charset, or null if there is none. */
    @Nullable
    String label() {
        String label = parameters.get("charset");
        return label == null || label.isEmpty() ? null : label;
    }

    /** Returns the declared charset, or null if there is none. An unknown one is a 415 that names the place. */
    public @Nullable Charset charset(String place) {
        String label = label();
        Charset charset = label == null ? null : CharsetNames.forDecoding(label);
        if (label != null && charset == null) {
            throw ClientError.unknownCharset("The Content-Type of " + place, label);
        }
        return charset;
    }

    /**
     * Returns a Content-Type that Spring reads as this class does. It is written anew only if Spring would refuse its
     * parameters, or Java does not know its charset by that name.
     */
    public static String forSpring(String header) {
        if (header.indexOf(';') < 0) {
            return header;
        }
        HeaderValue type = parse(header);
        String label = type.label();
        Charset known = label == null ? null : CharsetNames.find(label);
        if (label != null && known == null) {
            return type.withCharset(CharsetNames.forDecoding(label));
        }
        try {
            MediaType.parseMediaType(header);
            return header;
        } catch (InvalidMediaTypeException refused) {
            return type.value.isEmpty() ? header : type.withCharset(known);
        }
    }

    /** Returns the header with another charset, or with none. */
    String withCharset(@Nullable Charset charset) {
        StringBuilder header = new StringBuilder(value.isEmpty() ? MediaType.TEXT_PLAIN_VALUE : value);
        parameters.forEach((name, text) -> {
            // Spring takes q for the weight that it is in an Accept header.
            if (!name.equals("charset")
                    && !name.equals("q")
                    && TOKEN.matcher(name).matches()) {
                header.append(';')
                        .append(name)
                        .append('=')
                        .append(
                                TOKEN.matcher(text).matches()
                                        ? text
                                        : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
            }
        });
        return charset == null ? header.toString() : header + ";charset=" + charset.name();
    }

    public boolean isForm() {
        return value.equals(MediaType.APPLICATION_FORM_URLENCODED_VALUE);
    }

    public boolean isMultipartForm() {
        return value.equals(MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    public boolean isJson() {
        return value.equals(MediaType.APPLICATION_JSON_VALUE) || value.endsWith("+json");
    }

    public boolean isText() {
        return value.startsWith("text/");
    }
}
