package io.catalyst.internal.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Shows Spring's message converters a text body as checked UTF-8, since they would replace what they cannot decode. */
public final class TranscodedRequest extends HttpServletRequestWrapper {

    private final byte[] body;
    private final String contentType;

    public TranscodedRequest(HttpServletRequest request, RequestContent content) {
        super(request);
        this.body = content.text().getBytes(UTF_8);
        StringBuilder type = new StringBuilder(
                content.type().value().isEmpty() ? "text/plain" : content.type().value());
        content.type().parameters().forEach((name, value) -> {
            if (!name.equals("charset")) {
                type.append(';')
                        .append(name)
                        .append('=')
                        .append(value.matches("[\\w.+-]+") ? value : '"' + value + '"');
            }
        });
        this.contentType = type + ";charset=UTF-8";
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ReplayedBody(body);
    }

    @Override
    public String getContentType() {
        return contentType;
    }

    @Override
    public @Nullable String getHeader(String name) {
        if (HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name)) {
            return Integer.toString(body.length);
        }
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? contentType : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        boolean replaced =
                HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name) || HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name);
        return replaced ? Collections.enumeration(Collections.singleton(getHeader(name))) : super.getHeaders(name);
    }
}
