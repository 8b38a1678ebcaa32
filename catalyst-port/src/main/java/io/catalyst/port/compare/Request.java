package io.catalyst.port.compare;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A recorded request. The target is its path and query, with one byte in each character. */
record Request(String method, String target, @Nullable Content content) {
    static final String TOKEN = "[-!#$%&'*+.^_`|~0-9A-Za-z]+";

    private static final Pattern METHOD = Pattern.compile("[A-Z][-A-Z_]*");
    private static final Pattern ORIGIN = Pattern.compile("(?i)https?://[^/?#]*/?");
    private static final Pattern TARGET = Pattern.compile("/[^\\x00-\\x20\\x7F]*");
    private static final Pattern ESCAPED_BY_BROWSERS = Pattern.compile("[ \\x80-\\xFF]");

    /** Returns a request for the target less its host, or null if it does not fit on a request line. */
    static @Nullable Request of(String method, String target, @Nullable Content content) {
        Matcher origin = ORIGIN.matcher(target);
        String path = origin.lookingAt() ? "/" + target.substring(origin.end()) : target;
        return METHOD.matcher(method).matches() && TARGET.matcher(path).matches()
                ? new Request(method, path, content)
                : null;
    }

    /** Returns what a browser sends for an address: no fragment, and escapes for spaces and all beyond ASCII. */
    static String asBrowsersSend(String address) {
        return ESCAPED_BY_BROWSERS
                .matcher(address.split("#", 2)[0])
                .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0)));
    }

    boolean isSafe() {
        return method.equals("GET") || method.equals("HEAD");
    }

    String line() {
        return method + " " + Text.fromOctets(target);
    }

    /** A body, with one byte in each character. The type is empty if none was recorded. */
    record Content(String type, String octets) {}
}
