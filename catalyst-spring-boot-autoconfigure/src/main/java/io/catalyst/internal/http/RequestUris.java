package io.catalyst.internal.http;

import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.input.FormParser;
import io.catalyst.internal.input.InputSettings;
import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.QueryBuilder;
import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.ValueText;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.RequestPath;
import org.springframework.util.CollectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.util.ServletRequestPathUtils;

/** The URIs of a request. What the container accepts is escaped first, since {@link URI} would refuse some of it. */
public final class RequestUris {

    private RequestUris() {}

    /** Returns the encoded path below the context and servlet prefixes. */
    public static String pathWithinApplication(HttpServletRequest request) {
        if (request.getAttribute(ServletRequestPathUtils.PATH_ATTRIBUTE) instanceof RequestPath parsed) {
            return parsed.pathWithinApplication().value();
        }
        return request.getContextPath().isEmpty() && ServletRequestPathUtils.getServletPathPrefix(request) == null
                ? request.getRequestURI()
                : ServletRequestPathUtils.parse(request).pathWithinApplication().value();
    }

    /** Returns the encoded context and servlet prefixes, between single slashes. */
    public static String basePath(HttpServletRequest request) {
        String servlet = Objects.requireNonNullElse(ServletRequestPathUtils.getServletPathPrefix(request), "");
        StringBuilder base = new StringBuilder("/");
        for (String segment : StringUtils.tokenizeToStringArray(request.getContextPath() + servlet, "/", false, true)) {
            base.append(Percent.RAW_PATH.encode(segment)).append('/');
        }
        return base.toString();
    }

    /** Returns the query with its question mark, or the empty string. */
    public static String querySuffix(HttpServletRequest request) {
        String query = request.getQueryString();
        return query == null || query.isEmpty() ? "" : "?" + Percent.RAW_QUERY.encode(query);
    }

    public static URI base(HttpServletRequest request) {
        String scheme = request.getScheme();
        String host = request.getServerName();
        int port = request.getServerPort();
        boolean usual = port <= 0 || port == (scheme.equals("https") ? 443 : 80);
        String authority =
                (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + (usual ? "" : ":" + port);
        try {
            return new URI(scheme + "://" + authority + basePath(request));
        } catch (URISyntaxException malformed) {
            throw new ClientError(
                    HttpStatus.BAD_REQUEST, "The Host header " + Quoted.of(host) + " is not a host", malformed);
        }
    }

    /** Returns a query with changes, and with its question mark. Untouched pairs keep their place and spelling. */
    static String changeQuery(@Nullable String query, Map<String, ?> changes, boolean append, HttpSettings http) {
        InputSettings settings = http.input();
        QueryBuilder result = new QueryBuilder(FormParser.charsetOf(query, settings), http.texts());
        Map<String, Object> wanted = new HashMap<>(changes);
        Map<String, Object> pending = new LinkedHashMap<>(changes);
        for (String pair : StringUtils.tokenizeToStringArray(query, "&", false, true)) {
            Set<String> named = new HashSet<>(2);
            FormParser.parseQuery(pair, settings).addNamesTo(named);
            String name = CollectionUtils.firstElement(named);
            if (name == null || !wanted.containsKey(name) || (append && ValueText.unwrap(wanted.get(name)) != null)) {
                result.addRaw(pair);
            } else {
                result.add(name, pending.remove(name));
            }
        }
        pending.forEach(result::add);
        return result.suffix();
    }
}
