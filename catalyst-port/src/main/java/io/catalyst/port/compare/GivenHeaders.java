package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers of the command line. Each takes the place of a default with its name. */
final class GivenHeaders {
    private static final Pattern HEADER = Pattern.compile("(?s)(" + Request.TOKEN + "):(.*)");
    private static final Set<String> FRAMING = Set.of("content-length", "transfer-encoding", "connection");

    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    GivenHeaders(List<String> options) {
        for (String option : options) {
            Matcher header = HEADER.matcher(option);
            if (!header.matches() || !isValue(header.group(2))) {
                throw new CompareException("--header takes 'Name: value' on one line, not '" + option + "'.");
            }
            String name = header.group(1);
            if (FRAMING.contains(name.toLowerCase(Locale.ROOT)) || (name.equalsIgnoreCase("Host") && host() != null)) {
                throw new CompareException("--header cannot add " + name + ", which a request already has.");
            }
            String separator = name.equalsIgnoreCase("Cookie") ? "; " : ", ";
            values.merge(name, Text.toOctets(header.group(2).strip()), (first, next) -> first + separator + next);
        }
    }

    static boolean isValue(String text) {
        return text.chars().allMatch(c -> c == '\t' || (c >= ' ' && c != 0x7F));
    }

    @Nullable
    String host() {
        return values.get("Host");
    }

    /** Returns the request as it goes to that side. */
    byte[] write(Request request, BaseUrl base) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(Map.of(
                "Host", base.authority(), "Accept", "*/*", "User-Agent", "catalyst-port", "Connection", "close"));
        Request.Content content = request.content();
        String body = content != null ? content.octets() : "";
        if (content != null && !content.type().isEmpty()) {
            all.put("Content-Type", content.type());
        }
        if (!body.isEmpty() || !request.isSafe()) {
            all.put("Content-Length", String.valueOf(body.length()));
        }
        all.putAll(values);
        StringBuilder message =
                new StringBuilder(request.method() + " " + base.prefix() + request.target() + " HTTP/1.1\r\n");
        all.forEach(
                (name, value) -> message.append(name).append(": ").append(value).append("\r\n"));
        return message.append("\r\n").append(body).toString().getBytes(ISO_8859_1);
    }
}
