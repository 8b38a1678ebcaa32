package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** The headers that describe an answer, as filters and interceptors had set them before the actions began. */
final class EarlierHeaders {

    private static final List<String> OF_THE_ANSWER = List.of(
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.CONTENT_ENCODING,
            HttpHeaders.CONTENT_RANGE,
            HttpHeaders.ETAG,
            HttpHeaders.LAST_MODIFIED,
            HttpHeaders.LOCATION);

    private static final Pattern LETS_KEEP =
            Pattern.compile("max-?age|stale-|public|immutable", Pattern.CASE_INSENSITIVE);
    private static final Pattern EXPIRED = Pattern.compile("0|-1|.* 1970 .*");

    private final HttpServletResponse response;
    private Map<String, List<String>> values = Map.of();

    EarlierHeaders(HttpServletResponse response) {
        this.response = response;
        for (String name : response.getHeaderNames()) {
            if (describesAnswer(name) || isExpiry(name) || isCacheControl(name)) {
                values = values.isEmpty() ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : values;
                values.put(name, List.copyOf(response.getHeaders(name)));
            }
        }
    }

    private static boolean describesAnswer(String name) {
        for (int i = 0; i < OF_THE_ANSWER.size(); i++) {
            if (OF_THE_ANSWER.get(i).equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isExpiry(String name) {
        return name.equalsIgnoreCase(HttpHeaders.EXPIRES) || name.equalsIgnoreCase("X-Accel-Expires");
    }

    /** Includes the headers that address one kind of cache, such as CDN-Cache-Control. */
    private static boolean isCacheControl(String name) {
        return StringUtils.endsWithIgnoreCase(name, HttpHeaders.CACHE_CONTROL)
                || name.equalsIgnoreCase("Surrogate-Control")
                || name.equalsIgnoreCase("Edge-Control");
    }

    /** Withdraws what was set since. A header that lets nothing be kept does an error no harm, and stays. */
    void restore() {
        for (String name : OF_THE_ANSWER) {
            reset(name, List.of());
        }
        for (String name : List.copyOf(response.getHeaderNames())) {
            if (response.getHeaders(name).stream().anyMatch(value -> givesLifetime(name, value))) {
                reset(name, name.equalsIgnoreCase(HttpHeaders.CACHE_CONTROL) ? List.of("no-store") : List.of());
            }
        }
    }

    private static boolean givesLifetime(String name, String value) {
        return isExpiry(name)
                ? !EXPIRED.matcher(value).matches()
                : isCacheControl(name) && LETS_KEEP.matcher(value).find();
    }

    private void reset(String name, List<String> otherwise) {
        List<String> earlier = values.getOrDefault(name, otherwise);
        if (!earlier.isEmpty()) {
            response.setHeader(name, earlier.get(0));
            earlier.stream().skip(1).forEach(value -> response.addHeader(name, value));
        } else if (response.containsHeader(name)) {
            response.setHeader(name, null);
        }
    }
}
