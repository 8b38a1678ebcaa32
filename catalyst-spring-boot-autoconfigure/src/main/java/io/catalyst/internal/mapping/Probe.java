package io.catalyst.internal.mapping;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.util.function.SingletonSupplier;

/** Lets a mapping look at the request without leaving a trace on it. Its only parameters are the query's. */
final class Probe extends HttpServletRequestWrapper {

    private final Map<String, Object> attributes = new HashMap<>();
    private final Supplier<MultiValueMap<String, String>> query;

    Probe(HttpServletRequest request, RouteResolver resolver) {
        super(request);
        this.query = SingletonSupplier.of(() -> resolver.queryOf(request.getQueryString()));
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return attributes.get(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        return Collections.enumeration(attributes.keySet());
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        attributes.compute(name, (key, old) -> value);
    }

    @Override
    public void removeAttribute(String name) {
        attributes.remove(name);
    }

    @Override
    public @Nullable String getParameter(String name) {
        return query.get().getFirst(name);
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return getParameterMap().get(name);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        Map<String, String[]> parameters = new LinkedHashMap<>();
        query.get().forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
        return parameters;
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(query.get().keySet());
    }

    @Override
    public Collection<Part> getParts() {
        throw unread();
    }

    @Override
    public ServletInputStream getInputStream() {
        throw unread();
    }

    private static IllegalStateException unread() {
        return new IllegalStateException("The request must not be read yet");
    }
}
