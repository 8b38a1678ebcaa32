package io.catalyst.internal.input;

import io.catalyst.internal.text.CharsetNames;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives filters and Spring's argument resolvers the strictly decoded parameters, and leaves the body readable. */
final class DecodedRequest extends HttpServletRequestWrapper {

    private final RequestContent content;
    private final DecodedParameters own;
    private final boolean filtered;
    private @Nullable BufferedReader reader;

    DecodedRequest(HttpServletRequest request, InputSettings settings) {
        this(request, new RequestContent(request, settings));
    }

    DecodedRequest(HttpServletRequest request, RequestContent content) {
        super(request);
        this.content = content;
        this.own = new DecodedParameters(request, content);
        // An earlier filter's wrapper keeps its say: it gets the decoded parameters from below, and is asked from here.
        ServletRequestWrapper earlier = ParameterFilters.innermost(request);
        this.filtered = earlier != null;
        if (earlier != null) {
            earlier.setRequest(new DecodedParameters((HttpServletRequest) earlier.getRequest(), content));
        }
    }

    private ServletRequest parameters() {
        if (!filtered) {
            return own;
        }
        content.fields(); // Or a wrapper that keeps a copy of the body would see it twice.
        return getRequest();
    }

    /** A container dispatches by putting its own wrapper here. */
    @Override
    public void setRequest(ServletRequest request) {
        super.setRequest(request);
        own.setRequest(request);
    }

    RequestContent content() {
        return content;
    }

    @Override
    public @Nullable String getParameter(String name) {
        return parameters().getParameter(name);
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return parameters().getParameterValues(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return parameters().getParameterNames();
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return parameters().getParameterMap();
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        List<Part> parts = content.servletParts();
        return parts != null ? parts : super.getParts();
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        return getParts().stream()
                .filter(part -> name.equals(part.getName()))
                .findFirst()
                .orElse(null);
    }

    /** Boot forces its charset on every request; the one that the client declared is the true one. */
    @Override
    public @Nullable String getCharacterEncoding() {
        Charset declared = CharsetNames.forDecoding(content.type().parameters().getOrDefault("charset", ""));
        return declared != null ? declared.name() : super.getCharacterEncoding();
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        ServletInputStream replay = content.body().replay();
        return replay != null ? replay : super.getInputStream();
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (reader == null) {
            reader = new BufferedReader(content.reader(getInputStream()));
        }
        return reader;
    }
}
