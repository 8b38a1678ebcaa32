package io.catalyst.internal.mapping;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.HandlerMapping;

/**
 * A request that nobody has sent, to ask Spring's mapping about.
 *
 * @param path encoded, and below the application's base
 */
public record ImaginedRequest(
        String method, String scheme, String path, @Nullable String query, HttpHeaders headers) {

    /** Returns null if none of Spring's mappings would take it. */
    public @Nullable SpringsMatch matchIn(HandlerMapping springs, RouteResolver resolver) {
        HttpServletRequest request = (HttpServletRequest) Proxy.newProxyInstance(
                HttpServletRequest.class.getClassLoader(), new Class<?>[] {HttpServletRequest.class}, this::answer);
        return SpringsMatch.of(springs, new Probe(request, resolver));
    }

    private @Nullable Object answer(Object proxy, Method asked, Object[] arguments) throws Throwable {
        return switch (asked.getName()) {
            case "getMethod" -> method;
            case "getScheme" -> scheme;
            case "isSecure" -> scheme.equals("https");
            case "getRequestURI" -> path;
            case "getContextPath", "getServletPath" -> "";
            case "getQueryString" -> query;
            case "getCharacterEncoding" -> "UTF-8";
            case "getDispatcherType" -> DispatcherType.REQUEST;
            case "getContentType" -> headers.getFirst(HttpHeaders.CONTENT_TYPE);
            case "getHeader" -> headers.getFirst((String) arguments[0]);
            case "getHeaders" -> Collections.enumeration(headers.getOrEmpty((String) arguments[0]));
            case "getHeaderNames" -> Collections.enumeration(headers.headerNames());
            case "getContentLength" -> -1;
            case "getContentLengthLong" -> -1L;
            case "toString" -> method + " " + path;
            default -> asked.isDefault() ? InvocationHandler.invokeDefault(proxy, asked, arguments) : null;
        };
    }
}
