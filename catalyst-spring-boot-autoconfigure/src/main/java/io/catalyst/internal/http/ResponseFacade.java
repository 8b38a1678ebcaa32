package io.catalyst.internal.http;

import io.catalyst.Response;
import io.catalyst.ResponseWriter;
import io.catalyst.internal.text.StrictText;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** The response. Status and headers go straight to the servlet response; the body waits until {@link #finish}. */
public abstract class ResponseFacade implements Response {

    private static final Log LOG = LogFactory.getLog(ResponseFacade.class);

    private final Lifetime lifetime;
    private final HttpSettings settings;
    private final ResponseCharset charset;
    private @Nullable Object body;
    private @Nullable LateBody lateBody;
    private List<Object> toClose = List.of();
    private @Nullable ResponseCookies cookies;
    private @Nullable WatchedResponse watched;
    private @Nullable CountedResponse counted;
    private @Nullable StreamedOutput stream;
    private final int firstStatus;
    private final EarlierHeaders earlierHeaders;
    private boolean statusSet;
    private boolean headersFinal;
    private boolean answeredElsewhere;
    private boolean writerTaken;

    /** Writes a body that the facade cannot write itself. */
    @FunctionalInterface
    public interface LateBody {

        void send() throws Exception;
    }

    protected ResponseFacade(Lifetime lifetime, HttpSettings settings) {
        this.lifetime = lifetime;
        this.settings = settings;
        this.firstStatus = lifetime.response().getStatus();
        this.earlierHeaders = new EarlierHeaders(lifetime.response());
        this.charset = new ResponseCharset(lifetime, settings);
    }

    /** Throws if the body is not the actions' to give. */
    protected abstract void beforeBody();

    /** Runs once, while the headers can still change. */
    protected abstract void beforeHeaders();

    /** Returns what writes a value with Spring's message converters, or null if it needs none and no advice applies. */
    protected abstract @Nullable LateBody converted(@Nullable Object value, boolean needsConverter);

    /** Returns whether a status was set since the actions began. */
    public final boolean hasStatus() {
        return statusSet || status() != firstStatus;
    }

    public final boolean hasLateBody() {
        return lateBody != null;
    }

    public final ResponseCharset charset() {
        return charset;
    }

    @Override
    public int status() {
        return lifetime.response().getStatus();
    }

    @Override
    public Response status(int status) {
        if (status < 100 || status > 999) {
            throw new IllegalArgumentException(status + " is not an HTTP status");
        }
        lifetime.response().setStatus(status);
        statusSet = true;
        return this;
    }

    @Override
    public @Nullable MediaType contentType() {
        String type = lifetime.response().getContentType();
        return type == null ? null : MediaType.parseMediaType(type);
    }

    @Override
    public Response contentType(String contentType) {
        charset.state(contentType);
        return this;
    }

    @Override
    public @Nullable String header(String name) {
        return name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)
                ? lifetime.response().getContentType()
                : lifetime.response().getHeader(name);
    }

    @Override
    public Response header(String name, @Nullable String value) {
        if (value != null && name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
            return contentType(value);
        }
        Headers.check(name, value);
        lifetime.response().setHeader(name, value);
        return this;
    }

    @Override
    public HttpHeaders headers() {
        return new ServletServerHttpResponse(watch(lifetime.guardedResponse())).getHeaders();
    }

    @Override
    public Response cookie(ResponseCookie cookie) {
        cookies = cookies != null ? cookies : new ResponseCookies(lifetime);
        // A browser would keep it for the directory of this request alone.
        String path = lifetime.request().getContextPath().isEmpty()
                ? "/"
                : lifetime.request().getContextPath();
        cookies.set(
                cookie.getPath() != null ? cookie : cookie.mutate().path(path).build());
        return this;
    }

    @Override
    public Map<String, ResponseCookie> cookies() {
        return cookies == null ? Map.of() : cookies.byName();
    }

    @Override
    public Response location(String url) {
        if (url.indexOf('\r') >= 0 || url.indexOf('\n') >= 0) {
            Headers.check(HttpHeaders.LOCATION, url);
        }
        return header(HttpHeaders.LOCATION, Locations.encode(url));
    }

    @Override
    public @Nullable Object body() {
        return body;
    }

    @Override
    public Response body(@Nullable String text) {
        return setBody(text);
    }

    @Override
    public Response body(byte[] bytes) {
        return setBody(bytes);
    }

    @Override
    public Response body(InputStream in) {
        return setBody(in);
    }

    @Override
    public Response body(Path file) {
        return setBody(file);
    }

    @Override
    public Response body(Resource resource) {
        return setBody(resource);
    }

    /** Sets a value as the body, with what will write it. */
    public final void body(@Nullable Object value, LateBody writer) {
        setBody(value);
        lateBody = writer;
    }

    private Response setBody(@Nullable Object value) {
        lifetime.requireOpen();
        beforeBody();
        // A replaced stream stays open until the end, since its replacement may be reading from it.
        Object content = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        if (content instanceof InputStream || (content instanceof Resource resource && resource.isOpen())) {
            toClose = toClose.isEmpty() ? new ArrayList<>(1) : toClose;
            toClose.add(content);
        }
        body = value;
        lateBody = null;
        return this;
    }

    @Override
    public boolean hasBody() {
        return body != null || lateBody != null || stream != null || answeredElsewhere;
    }

    @Override
    public Response write(String text) throws IOException {
        try {
            stream(text).writeEncoded(text);
        } catch (IllegalArgumentException unencodable) {
            if (!lifetime.response().isCommitted()) {
                stream = null; // Nothing was sent, so end can still answer.
            }
            throw unencodable;
        }
        return this;
    }

    @Override
    public Response unencodedWrite(byte[] bytes) throws IOException {
        stream(null).write(bytes);
        return this;
    }

    @Override
    public Response print(Object... values) throws IOException {
        return write(Stream.of(values).map(String::valueOf).collect(Collectors.joining()));
    }

    @Override
    public ResponseWriter writer() throws IOException {
        finalizeHeaders();
        writerTaken = true;
        return stream("");
    }

    @Override
    public Response finalizeHeaders() throws IOException {
        stream("").write(new byte[0]);
        return this;
    }

    /** Takes the first text to be written, or null if bytes come first. */
    private StreamedOutput stream(@Nullable String first) {
        beforeBody();
        if (stream == null) {
            settleHeaders();
            ShallowEtagHeaderFilter.disableContentCaching(lifetime.request()); // It would hold back every piece.
            TextStream text = new TextStream(
                    first == null
                            ? charset.labelBytes(MediaType.APPLICATION_OCTET_STREAM_VALUE)
                            : charset.labelText(first));
            sender().guardDownload();
            stream = new StreamedOutput(lifetime, counted(), text, sender().mayHaveBody());
        }
        return stream;
    }

    @Override
    public boolean encodableResponse() {
        return charset.applies();
    }

    @Override
    public Response encodableContentType(Pattern types) {
        charset.encodable(types);
        return this;
    }

    @Override
    public Response from(ResponseEntity<?> entity) {
        status(entity.getStatusCode().value());
        entity.getHeaders().forEach((name, values) -> {
            for (int i = 0; i < values.size(); i++) {
                if (i == 0
                        && !name.equalsIgnoreCase(HttpHeaders.SET_COOKIE)
                        && !name.equalsIgnoreCase(HttpHeaders.VARY)) {
                    header(name, values.get(i));
                } else {
                    servletResponse().addHeader(name, values.get(i));
                }
            }
        });
        Object value = entity.getBody();
        if (value instanceof InputStream) {
            return setBody(value);
        }
        LateBody writer = value instanceof StreamingResponseBody streaming
                ? () -> streaming.writeTo(counted().getOutputStream())
                : converted(
                        value,
                        !(value == null
                                || value instanceof String
                                || value instanceof byte[]
                                || value instanceof Resource));
        if (writer != null || value == null) {
            body(value, writer != null ? writer : () -> {});
        } else {
            setBody(value);
        }
        return this;
    }

    @Override
    public Response from(HttpRequestHandler handler) throws IOException {

        setBody(null);
        try {
            handler.handleRequest(lifetime.request(), servletResponse());
        } catch (ServletException failure) {
            throw new UndeclaredThrowableException(failure);
        }
        answeredElsewhere = true;
        return this;
    }

    @Override
    public HttpServletResponse servletResponse() {
        if (!lifetime.isOwner()) {
            return watch(lifetime.guardedResponse());
        }
        if (watched == null) {
            watched = watch(counted());
        }
        return watched;
    }

    private CountedResponse counted() {
        counted = counted != null ? counted : new CountedResponse(lifetime.response());
        return counted;
    }

    private WatchedResponse watch(HttpServletResponse response) {
        return new WatchedResponse(response, charset, () -> {
            settleHeaders();
            answeredElsewhere = true;
        });
    }

    public final void settleHeaders() {
        if (claimHeaders()) {
            beforeHeaders();
        }
    }

    /** Returns true to the first who asks to have the last word on the headers. */
    public final boolean claimHeaders() {
        boolean first = !headersFinal;
        headersFinal = true;
        return first;
    }

    /** Sends the body. Returns the output if it was streamed, since that decides when and how the response ends. */
    public final @Nullable StreamedOutput finish() throws Exception {
        if (writerTaken) {
            return stream;
        }
        if (lateBody != null) {
            sender().sendLate(body, lateBody);
        } else if (stream != null && body instanceof String text) {
            stream.writeEncoded(text);
        } else if (body != null && (stream != null || lifetime.response().isCommitted())) {
            sender().append(body instanceof String text ? StrictText.encode(text, charset.labelText(text)) : body);
        } else if (body != null) {
            sender().send(body);
        } else if (!hasBody()) {
            sender().sendLate(null, () -> {});
        }
        if (stream != null) {
            stream.close();
        } else if (counted != null
                && sender().mayHaveBody()
                && !lifetime.request().isAsyncStarted()) {
            counted.requireWhole();
        }
        return stream;
    }

    /** Takes back what a failed action has left in the servlet's buffer, so that another answer can take its place. */
    public final void withdrawOutput() {
        if (!answeredElsewhere || lifetime.response().isCommitted()) {
            return;
        }
        HttpServletResponse response = counted();
        int status = response.getStatus();
        Map<String, List<String>> headers = new LinkedHashMap<>();
        response.getHeaderNames().forEach(name -> headers.put(name, List.copyOf(response.getHeaders(name))));
        headers.keySet().removeIf(HttpHeaders.CONTENT_TYPE::equalsIgnoreCase);
        response.reset(); // Nothing else frees the choice between the stream and the writer.
        response.setStatus(status);
        headers.forEach((name, values) -> {
            for (int i = 0; i < values.size(); i++) {
                if (i == 0) {
                    response.setHeader(name, values.get(i));
                } else {
                    response.addHeader(name, values.get(i));
                }
            }
        });
        earlierHeaders.restore();
        answeredElsewhere = false;
        headersFinal = false;
    }

    /** Withdraws what described the answer that will not be sent, so that an error page does not inherit it. */
    public final void fail(Throwable cause) {
        if (stream != null) {
            stream.end(cause);
        }
        withdrawOutput();
        if (!lifetime.response().isCommitted()) {
            lifetime.response().setStatus(HttpServletResponse.SC_OK);
            lifetime.response().setContentType(null);
            earlierHeaders.restore();
        }
    }

    /** Closes every stream that was given as a body. */
    public final void release() {
        for (Object content : toClose) {
            try {
                (content instanceof Resource resource ? resource.getInputStream() : (InputStream) content).close();
            } catch (IOException | IllegalStateException failure) {
                // An open resource gives its stream only once, and whoever took it has closed it.
                LOG.debug("A response body was not closed here", failure);
            }
        }
    }

    private BodySender sender() {
        // Text and bytes state their own length.
        boolean whole = counted == null && (body instanceof String || body instanceof byte[]);
        return new BodySender(
                lifetime.request(), whole ? lifetime.response() : counted(), charset, settings, earlierHeaders);
    }
}
