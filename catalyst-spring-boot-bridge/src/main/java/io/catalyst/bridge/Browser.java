package io.catalyst.bridge;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What Perl is told of one request, and the cookies that it sets in return. */
final class Browser {

    private final List<String> cookies;
    private final @Nullable String agent;
    private final String address;
    private final String scheme;
    private final String server;
    private final int port;
    private final String path;
    private final String contextPath;
    private final Map<String, String> setCookies = new LinkedHashMap<>();

    /** Copies at once, since a later dispatch has another path, and may no longer know of the proxy. */
    Browser(HttpServletRequest request) {
        this.cookies = Collections.list(request.getHeaders(HttpHeaders.COOKIE));
        this.agent = request.getHeader(HttpHeaders.USER_AGENT);
        this.address = request.getRemoteAddr();
        this.scheme = request.getScheme();
        this.server = request.getServerName();
        this.port = request.getServerPort();
        this.path = request.getRequestURI();
        this.contextPath = request.getServletContext().getContextPath();
    }

    String contextPath() {
        return contextPath;
    }

    /** Returns what the plugin puts in the place of the call's own. */
    Map<String, @Nullable Object> facts() {
        Map<String, @Nullable Object> facts =
                new HashMap<>(Map.of("address", address, "scheme", scheme, "host", host(), "port", port, "path", path));
        facts.put("agent", agent);
        facts.put("cookie", cookie());
        return facts;
    }

    /** Returns the same as a proxy would say it, for the middleware that runs before the plugin. */
    Map<String, String> headers() {
        return Map.of(
                HttpHeaders.COOKIE,
                cookie(),
                HttpHeaders.USER_AGENT,
                Objects.toString(agent, ""),
                "X-Forwarded-For",
                address,
                "X-Forwarded-Proto",
                scheme,
                "X-Forwarded-Host",
                host());
    }

    private String host() {
        return port == (scheme.equals("https") ? 443 : 80) ? server : server + ":" + port;
    }

    /** A second call must name the session that the first has begun. */
    private String cookie() {
        Stream<String> sent = cookies.stream()
                .flatMap(header -> Stream.of(header.split(";", -1)))
                .map(String::strip)
                .filter(pair -> !setCookies.containsKey(nameOf(pair)));
        return Stream.concat(sent, setCookies.values().stream().map(header -> header.split(";", 2)[0]))
                .collect(Collectors.joining("; "));
    }

    void keep(String setCookie) {
        setCookies.put(nameOf(setCookie), setCookie);
    }

    /** Returns the last {@code Set-Cookie} of each name. */
    List<String> setCookies() {
        return List.copyOf(setCookies.values());
    }

    private static String nameOf(String cookie) {
        return cookie.split("=", 2)[0].strip();
    }
}
