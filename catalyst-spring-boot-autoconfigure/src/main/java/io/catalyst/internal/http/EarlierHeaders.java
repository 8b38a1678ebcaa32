package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;

/** The headers that describe an answer, as filters and interceptors had set them before the actions began. */
final class EarlierHeaders {

    private static final List<String> OF_THE_ANSWER = List.of(
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.CONTENT_ENCODING,
            HttpHeaders.CONTENT_RANGE,
            HttpHeaders.ETAG,
            HttpHeaders.LAST_MODIFIED,
            HttpHeaders.LOCATION);

    private final HttpServletResponse response;
    private Map<String, List<String>> values = Map.of();

    EarlierHeaders(HttpServletResponse response) {
        this.response = response;
        for (String name : OF_THE_ANSWER) {
            note(name);
        }
        note(HttpHeaders.CACHE_CONTROL);
    }

    private void note(String name) {
        if (response.containsHeader(name)) {
            values = values.isEmpty() ? new HashMap<>() : values;
            values.put(name, List.copyOf(response.getHeaders(name)));
        }
    }

    /** Withdraws what was set since. A Cache-Control that lets nothing be kept does an error no harm, and stays. */
    void restore() {
        for (String name : OF_THE_ANSWER) {
            reset(name, List.of());
        }
        if (String.valueOf(response.getHeader(HttpHeaders.CACHE_CONTROL)).contains("max-age")) {
            reset(HttpHeaders.CACHE_CONTROL, List.of("no-store"));
        }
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
