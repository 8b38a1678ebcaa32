package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/** The cookies that actions have set. Each is a header at once, so replacing one rewrites the headers. */
final class ResponseCookies {

    private final HttpServletResponse response;
    private List<ResponseCookie> cookies = List.of();

    ResponseCookies(HttpServletResponse response) {
        this.response = response;
    }

    void set(ResponseCookie cookie) {
        Headers.check(HttpHeaders.SET_COOKIE, cookie.toString());
        List<ResponseCookie> kept = new ArrayList<>();
        for (ResponseCookie old : cookies) {
            if (old.getName().equals(cookie.getName())
                    && Objects.equals(old.getDomain(), cookie.getDomain())
                    && Objects.equals(old.getPath(), cookie.getPath())) {
                List<String> others = response.getHeaders(HttpHeaders.SET_COOKIE).stream()
                        .filter(line -> !withoutExpiry(line).equals(withoutExpiry(old.toString())))
                        .toList();
                response.setHeader(HttpHeaders.SET_COOKIE, null);
                others.forEach(line -> response.addHeader(HttpHeaders.SET_COOKIE, line));
            } else {
                kept.add(old);
            }
        }
        kept.add(cookie);
        cookies = kept;
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }

    /** A cookie works out its Expires from the clock each time that it is printed. */
    private static String withoutExpiry(String line) {
        return line.replaceFirst("; Expires=[^;]*", "");
    }

    Map<String, ResponseCookie> byName() {
        Map<String, ResponseCookie> byName = new LinkedHashMap<>();
        cookies.forEach(cookie -> byName.put(cookie.getName(), cookie));
        return Collections.unmodifiableMap(byName);
    }
}
