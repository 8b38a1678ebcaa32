package io.catalyst.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.StrictText;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** Reads the Cookie headers. The container would drop the cookies of other applications that it finds ill-formed. */
public final class RequestCookies {

    private RequestCookies() {}

    static Map<String, HttpCookie> of(HttpServletRequest request) {
        Map<String, HttpCookie> found = new LinkedHashMap<>();
        for (String header : Collections.list(request.getHeaders(HttpHeaders.COOKIE))) {
            for (String pair : StringUtils.tokenizeToStringArray(header, ";")) {
                int equals = pair.indexOf('=');
                if (equals > 0) {
                    String name = text(pair.substring(0, equals).trim());
                    found.putIfAbsent(
                            name,
                            new HttpCookie(name, text(pair.substring(equals + 1).trim())));
                }
            }
        }
        return Collections.unmodifiableMap(found);
    }

    /** A header comes with one character for each byte. Scripts in a browser store their cookies as UTF-8. */
    private static String text(String sent) {
        byte[] bytes = sent.getBytes(ISO_8859_1);
        String decoded = StrictText.fits(sent, ISO_8859_1) ? StrictText.decode(bytes, 0, bytes.length, UTF_8) : null;
        return decoded != null ? decoded : sent;
    }

    /** Returns the request with the same text in its cookies, where that is not ASCII and so the containers differ. */
    public static HttpServletRequest withText(HttpServletRequest request) {
        Map<String, Cookie> mended = new LinkedHashMap<>();
        of(request).forEach((name, cookie) -> {
            if (!StrictText.fits(cookie.getValue(), US_ASCII) && Headers.isToken(name)) {
                mended.put(name, new Cookie(name, cookie.getValue()));
            }
        });
        return mended.isEmpty()
                ? request
                : new HttpServletRequestWrapper(request) {
                    @Override
                    public Cookie[] getCookies() {
                        Stream<Cookie> others = Stream.ofNullable(super.getCookies())
                                .flatMap(Stream::of)
                                .filter(cookie -> !mended.containsKey(cookie.getName()));
                        return Stream.concat(mended.values().stream(), others).toArray(Cookie[]::new);
                    }
                };
    }
}
