package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.QueryBuilder;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.multipart.support.DefaultMultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/**
 * Shows Spring's message converters a body or part that is already limited and checked, with any text as UTF-8. Left to
 * themselves they would read without limit, and replace what they cannot decode.
 */
public final class ConverterInput extends HttpServletRequestWrapper {

    /** Null for a body that stays a stream. */
    private final @Nullable KeptBytes body;

    private final @Nullable String contentType;

    private ConverterInput(HttpServletRequest request, @Nullable KeptBytes body, @Nullable String contentType) {
        super(request);
        this.body = body;
        this.contentType = contentType;
    }

    /** Returns the request from which to read a body of the wanted type. */
    public static HttpServletRequest ofBody(HttpServletRequest request, RequestContent content, Class<?> wanted) {
        HeaderValue type = content.type();
        if (type.value().startsWith("multipart/")) {
            return withReadableType(request);
        }
        if (InputStreamSource.class.isAssignableFrom(wanted)) {
            return new ConverterInput(request, null, typeOf(request));
        }
        if (isText(type, wanted)) {
            return new ConverterInput(request, content.inUtf8(wanted), type.withCharset(UTF_8));
        }
        if (type.isForm() && wanted != byte[].class) {
            return new ConverterInput(request, new KeptBytes(inUtf8(content.fields())), type.withCharset(UTF_8));
        }
        if (wanted != byte[].class) {
            content.refuseIfCompressed();
        }
        return asSent(request, content.body().held());
    }

    /** Returns the request with a Content-Type whose parameters Spring can parse. */
    public static HttpServletRequest withReadableType(HttpServletRequest request) {
        String type = typeOf(request);
        return Objects.equals(type, request.getContentType()) ? request : new ConverterInput(request, null, type);
    }

    /** Returns the request with the bytes of its body as they were sent. */
    static HttpServletRequest asSent(HttpServletRequest request, KeptBytes body) {
        return new ConverterInput(request, body, typeOf(request));
    }

    private static @Nullable String typeOf(HttpServletRequest request) {
        return request.getContentType() == null ? null : HeaderValue.forSpring(request.getContentType());
    }

    static byte[] inUtf8(Parameters fields) {
        QueryBuilder form = new QueryBuilder(UTF_8);
        fields.toMap().forEach(form::add);
        return form.toString().getBytes(UTF_8);
    }

    /** Returns the request from which to read a part of the wanted type. */
    public static HttpServletRequest ofPart(
            HttpServletRequest request, RequestContent content, String name, Class<?> wanted) throws IOException {
        MultipartRequest multipart = WebUtils.getNativeRequest(request, MultipartRequest.class);
        if (multipart == null || !content.type().isMultipartForm()) {
            return request;
        }
        HeaderValue type = HeaderValue.parse(multipart.getMultipartContentType(name));
        String text = isText(type, wanted) && !InputStreamSource.class.isAssignableFrom(wanted)
                ? content.partText(name, wanted != String.class)
                : null;
        return text == null
                ? request
                : new DefaultMultipartHttpServletRequest(
                        request,
                        new LinkedMultiValueMap<>(),
                        Map.of(name, new String[] {text}),
                        Map.of(name, type.withCharset(UTF_8)));
    }

    /** XML says itself what charset it is in, so it is left to its parser. */
    static boolean isText(HeaderValue type, Class<?> wanted) {
        return wanted == String.class
                || (wanted != byte[].class
                        && (type.isJson() || (type.isText() && !type.value().endsWith("xml"))));
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        return body == null ? super.getInputStream() : new ReplayedBody(body);
    }

    /**
     * Spring rebuilds a posted form from its parameters if there is no query, which would break a signature over it.
     */
    @Override
    public String getQueryString() {
        return Objects.requireNonNullElse(super.getQueryString(), "");
    }

    @Override
    public @Nullable String getContentType() {
        return contentType;
    }

    @Override
    public @Nullable String getHeader(String name) {
        if (body != null && HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name)) {
            return Integer.toString(body.length());
        }
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? contentType : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        boolean replaced =
                HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name) || HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name);
        return replaced
                ? Collections.enumeration(Stream.ofNullable(getHeader(name)).toList())
                : super.getHeaders(name);
    }
}
