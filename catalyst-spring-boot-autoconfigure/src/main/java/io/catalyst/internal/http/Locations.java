package io.catalyst.internal.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.StrictText;
import java.net.IDN;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a URL as a Location header can hold it. */
final class Locations {

    private static final Pattern HOST =
            Pattern.compile("(?:[A-Za-z][A-Za-z0-9+.-]*:)?//(?:[^/\\\\?#]*@)?([^/\\\\?#:]*)");

    /** The JDK has the older rules, which turn these into other letters, and so the host into another. */
    private static final Pattern READ_OTHERWISE_TODAY = Pattern.compile("[ßẞς\\u200C\\u200D]");

    private static final Pattern PLAIN_HOST = Pattern.compile("[\\w.-]+");

    private Locations() {}

    static String encode(String url) {
        Matcher host = HOST.matcher(url);
        boolean foreign = host.lookingAt() && !StrictText.fits(host.group(1), US_ASCII);
        return Percent.RAW_URL.encode(
                foreign ? url.substring(0, host.start(1)) + punycode(host.group(1)) + url.substring(host.end(1)) : url);
    }

    /** Returns a host that cannot safely be converted as it is. A browser then converts its percent-encoded form. */
    private static String punycode(String host) {
        try {
            String ascii = READ_OTHERWISE_TODAY.matcher(host).find() ? host : IDN.toASCII(host, IDN.ALLOW_UNASSIGNED);
            return PLAIN_HOST.matcher(ascii).matches() ? ascii : host; // ℀ would become a/c.
        } catch (IllegalArgumentException notAHost) {
            return host;
        }
    }
}
