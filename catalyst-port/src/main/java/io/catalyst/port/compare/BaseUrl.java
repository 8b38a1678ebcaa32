package io.catalyst.port.compare;

import java.net.URL;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where a side is, and how that shows in its answers. */
final class BaseUrl {
    /** Stands for a base URL. It is a noncharacter, so no page has it. */
    private static final String MARK = "\uFDD0";

    private static final Pattern URL =
            Pattern.compile("(?i)(https?)://((\\[[0-9a-f:.]+]|[-\\w.]+)(?::([0-9]{1,5}))?)(/[!-~&&[^?#]]*?)??/*");
    private static final String COLON = "(?::|%3A)";
    private static final String SLASH = "(?:\\\\?/|%2F)";

    private final String scheme;
    private final String authority;
    private final String host;
    private final int port;
    private final String prefix;
    private final Pattern mention;

    BaseUrl(String url, @Nullable String hostHeader) {
        Matcher parts = URL.matcher(url);
        if (!parts.matches() || (parts.group(4) != null && Integer.parseInt(parts.group(4)) > 0xFFFF)) {
            throw new CompareException("'" + url + "' is not a base URL such as http://localhost:8080.");
        }
        scheme = parts.group(1).toLowerCase(Locale.ROOT);
        authority = parts.group(2);
        host = parts.group(3);
        int usualPort = scheme.equals("https") ? 443 : 80;
        port = parts.group(4) != null ? Integer.parseInt(parts.group(4)) : usualPort;
        prefix = Objects.requireNonNullElse(parts.group(5), "");
        String names = spellings(host) + "(?:" + COLON + port + ")" + (port == usualPort ? "?" : "");
        if (hostHeader != null) {
            names += "|" + spellings(hostHeader) + "(?:" + COLON + port + ")?";
        }
        // Another port or a longer name is another server.
        String end = "(?![-\\w]|\\.\\w|" + COLON + "[0-9])";
        mention = Pattern.compile(
                "(?i)(?:" + scheme + COLON + ")?" + SLASH + SLASH + "(?:" + names + ")" + spellings(prefix) + end);
    }

    /** Matches the text as it is, and as a query or a script escapes it. */
    private static String spellings(String text) {
        return text.chars()
                .mapToObj(c -> c == '/' ? SLASH : "(?:\\x%02X|%%%02X)".formatted(c, c))
                .collect(Collectors.joining());
    }

    boolean isSecure() {
        return scheme.equals("https");
    }

    String authority() {
        return authority;
    }

    String host() {
        return host;
    }

    int port() {
        return port;
    }

    String prefix() {
        return prefix;
    }

    /** Returns a Location with its host, if it begins at the root without one. */
    String resolve(String location) {
        return location.startsWith("/") && !location.startsWith("//")
                ? scheme + "://" + authority + location
                : location;
    }

    Matcher mentions(CharSequence text) {
        return mention.matcher(text);
    }

    /** Returns the text with the same mark for this base URL as the other side's has. */
    String mask(String text) {
        return mentions(text).replaceAll(MARK);
    }

    static String show(String masked) {
        return masked.replace(MARK, "{base}");
    }

    @Override
    public String toString() {
        return scheme + "://" + authority + prefix;
    }
}
