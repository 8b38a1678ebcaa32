package io.catalyst.internal.http;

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

    private final Lifetime lifetime;
    private final List<ResponseCookie> cookies = new ArrayList<>();

    ResponseCookies(Lifetime lifetime) {
        this.lifetime = lifetime;
    }

    void set(ResponseCookie cookie) {
        String line = cookie.toString();
        Headers.check(HttpHeaders.SET_COOKIE, line);
        cookies.stream().filter(old -> replaces(cookie, old)).findFirst().ifPresent(this::withdraw);
        cookies.add(cookie);
        lifetime.response().addHeader(HttpHeaders.SET_COOKIE, line);
    }

    private static boolean replaces(ResponseCookie cookie, ResponseCookie old) {
        return old.getName().equals(cookie.getName())
                && Objects.equals(old.getDomain(), cookie.getDomain())
                && Objects.equals(old.getPath(), cookie.getPath());
    }

    private void withdraw(ResponseCookie old) {
        cookies.remove(old);
        String withdrawn = withoutExpiry(old.toString());
        List<String> others = lifetime.response().getHeaders(HttpHeaders.SET_COOKIE).stream()
                .filter(line -> !withoutExpiry(line).equals(withdrawn))
                .toList();
        lifetime.response().setHeader(HttpHeaders.SET_COOKIE, null);
        others.forEach(line -> lifetime.response().addHeader(HttpHeaders.SET_COOKIE, line));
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
