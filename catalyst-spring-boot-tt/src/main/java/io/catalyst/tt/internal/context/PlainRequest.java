package io.catalyst.tt.internal.context;

import io.catalyst.internal.http.RequestUris;
import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.QueryBuilder;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/** The address and parameters of a request that has no context. For an error page they are those that failed. */
record PlainRequest(HttpServletRequest request, URI base) {
    String path() {
        if (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed) {
            String root = base.getRawPath();
            return failed.startsWith(root) ? failed.substring(root.length()) : "";
        }
        return StringUtils.trimLeadingCharacter(RequestUris.pathWithinApplication(request), '/');
    }

    URI uri() {
        return at(RequestUris.querySuffix(request));
    }

    private URI at(String suffix) {
        return URI.create(base + Percent.RAW_PATH.encode(path()) + suffix);
    }

    URI uriWith(Map<String, ?> changes, boolean append, Charset charset) {
        QueryBuilder query = new QueryBuilder(charset);
        for (String pair : pairs()) {
            if (append || !changes.containsKey(decode(pair.split("=", 2)[0], charset))) {
                query.addRaw(Percent.RAW_QUERY.encode(pair));
            }
        }
        changes.forEach(query::add);
        return at(query.suffix());
    }

    MultiValueMap<String, String> queryParameters(Charset charset) {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        for (String pair : pairs()) {
            String[] sides = pair.split("=", 2);
            parameters.add(decode(sides[0], charset), sides.length < 2 ? "" : decode(sides[1], charset));
        }
        return parameters;
    }

    /** An error page must render even if unreadable parameters were the error. */
    MultiValueMap<String, String> parameters() {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        try {
            request.getParameterMap().forEach((name, values) -> parameters.addAll(name, Arrays.asList(values)));
        } catch (IllegalStateException unreadable) {
            if (request.getDispatcherType() != DispatcherType.ERROR) {
                throw unreadable;
            }
        }
        return parameters;
    }

    /** A servlet request lists the query's values of a name before the body's. */
    MultiValueMap<String, String> bodyParameters(Charset charset) {
        MultiValueMap<String, String> parameters = parameters();
        queryParameters(charset)
                .forEach((name, values) -> parameters.computeIfPresent(
                        name,
                        (same, all) -> all.size() > values.size() ? all.subList(values.size(), all.size()) : null));
        return parameters;
    }

    private String[] pairs() {
        return StringUtils.tokenizeToStringArray(request.getQueryString(), "&", false, true);
    }

    private static String decode(String text, Charset charset) {
        try {
            return URLDecoder.decode(text, charset);
        } catch (IllegalArgumentException malformed) {
            return text;
        }
    }
}
