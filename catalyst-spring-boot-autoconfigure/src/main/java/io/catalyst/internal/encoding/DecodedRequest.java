package io.catalyst.internal.encoding;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;

/** Gives filters and Spring's argument resolvers the strictly decoded parameters, and leaves the body readable. */
final class DecodedRequest extends HttpServletRequestWrapper {

    private final RequestContent content;
    private @Nullable Map<String, String[]> parameters;
    private @Nullable BufferedReader reader;

    DecodedRequest(HttpServletRequest request, InputSettings settings) {
        super(request);
        this.content = new RequestContent(request, settings);
    }

    RequestContent content() {
        return content;
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterMap().get(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        String[] values = getParameterMap().get(name);
        return values == null ? null : values.clone();
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        if (parameters == null) {
            parameters = join(arraysOf(content.query()), arraysOf(content.fields()));
        }
        // A forward with a query slips its own wrapper in below this one.
        return getDispatcherType() == DispatcherType.FORWARD
                ? join(arraysOf(content.forwardedQuery(getQueryString())), parameters)
                : parameters;
    }

    private static Map<String, String[]> arraysOf(MultiValueMap<String, String> source) {
        Map<String, String[]> arrays = new LinkedHashMap<>();
        source.forEach((name, values) -> arrays.put(name, values.toArray(String[]::new)));
        return arrays;
    }

    /** Adds the later values to the first map, and returns that read-only. */
    private static Map<String, String[]> join(Map<String, String[]> first, Map<String, String[]> later) {
        later.forEach((name, values) -> first.merge(name, values, DecodedRequest::concat));
        return Collections.unmodifiableMap(first);
    }

    private static String[] concat(String[] first, String[] second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray(String[]::new);
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        content.parts();
        return super.getParts();
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        content.parts();
        return super.getPart(name);
    }

    /** Boot forces its charset on every request; the one that the client declared is the true one. */
    @Override
    public @Nullable String getCharacterEncoding() {
        Charset declared = CharsetNames.find(content.type().parameters().getOrDefault("charset", ""));
        return declared != null ? declared.name() : super.getCharacterEncoding();
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        byte[] kept = content.body().keptOrNull();
        return kept != null ? new ReplayedBody(kept) : super.getInputStream();
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (reader == null) {
            reader = new BufferedReader(content.reader(getInputStream()));
        }
        return reader;
    }
}
