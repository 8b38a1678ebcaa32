package io.catalyst;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.web.HttpRequestHandler;

/**
 * The answer to the client. Nothing is sent until {@code end} has run, unless an action streams. A header name or value
 * that a header cannot hold, such as a line break, throws {@link IllegalArgumentException}.
 */
public interface Response {

    /** Returns the status, which starts as 200. */
    int status();

    /** Sets the status. */
    Response status(int status);

    /** Returns the content type, or {@code null} if none is set. */
    @Nullable
    MediaType contentType();

    /** Sets the content type. A charset in it governs how text is encoded. */
    Response contentType(String contentType);

    /** Sets the content type. */
    default Response contentType(MediaType contentType) {
        return contentType(contentType.toString());
    }

    /** Returns the charset that the content type names, or {@code null} if it names none. */
    default @Nullable Charset contentTypeCharset() {
        MediaType type = contentType();
        return type == null ? null : type.getCharset();
    }

    /** Returns the length that was set, or {@code null}. */
    default @Nullable Long contentLength() {
        String length = header(HttpHeaders.CONTENT_LENGTH);
        return length == null ? null : Long.valueOf(length);
    }

    /** Sets the length of a streamed body. That of any other is measured. */
    default Response contentLength(long length) {
        return header(HttpHeaders.CONTENT_LENGTH, Long.toString(length));
    }

    /** Returns the {@code Content-Encoding} header, or {@code null}. */
    default @Nullable String contentEncoding() {
        return header(HttpHeaders.CONTENT_ENCODING);
    }

    /** Declares that the body is already compressed. */
    default Response contentEncoding(String contentEncoding) {
        return header(HttpHeaders.CONTENT_ENCODING, contentEncoding);
    }

    /** Returns the first value of a header, or {@code null} if there is none. */
    @Nullable
    String header(String name);

    /** Sets a header, replacing its earlier values; {@code null} removes it. */
    Response header(String name, @Nullable String value);

    /** Returns the headers; changing them changes the response. */
    HttpHeaders headers();

    /**
     * Sets a cookie, replacing one that was set with the same name, domain and path. Without a path it gets the
     * application's.
     */
    Response cookie(ResponseCookie cookie);

    /** Returns the cookies set by {@link #cookie}, by name and read-only. */
    Map<String, ResponseCookie> cookies();

    /** Returns the {@code Location} header, or {@code null}. */
    default @Nullable String location() {
        return header(HttpHeaders.LOCATION);
    }

    /** Sets the {@code Location} header, with its host in punycode and percent-encoding for what a URL cannot hold. */
    Response location(String url);

    /** Redirects with 302. The action goes on. */
    default Response redirect(String url) {
        return redirect(url, HttpServletResponse.SC_FOUND);
    }

    /** Redirects with a status. The action goes on. */
    default Response redirect(String url, int status) {
        return location(url).status(status);
    }

    /** Redirects with 302. The action goes on. */
    default Response redirect(URI url) {
        return redirect(url.toString());
    }

    /** Redirects with a status. The action goes on. */
    default Response redirect(URI url, int status) {
        return redirect(url.toString(), status);
    }

    /** Returns what was last given as the body, or {@code null}. */
    @Nullable
    Object body();

    /**
     * Sets a text body, or with {@code null} none. It is encoded when it is sent; a character that the charset lacks is
     * an error. The content type defaults to {@code text/plain}.
     */
    Response body(@Nullable String text);

    /** Sets a body that is sent as it is. */
    Response body(byte[] bytes);

    /** Sets a body that is streamed as it is. The stream is closed whatever happens. */
    Response body(InputStream stream);

    /** Sets a file as the body. It answers range and conditional requests; a missing file is a 404. */
    Response body(Path file);

    /** Sets a resource as the body, which is treated as a file or, if it is open, as a stream. */
    Response body(Resource resource);

    /** Returns whether a body was set, or output has begun. */
    boolean hasBody();

    /** Sends the headers, then encodes, sends and flushes text. A body that is set afterwards follows it. */
    Response write(String text) throws IOException;

    /** Sends the headers, then sends and flushes bytes. */
    Response unencodedWrite(byte[] bytes) throws IOException;

    /** Writes the text of each value, with nothing between them. */
    Response print(Object... values) throws IOException;

    /** Sends the headers, and keeps the response open until the returned writer is closed or times out. */
    ResponseWriter writer() throws IOException;

    /** Sends the status and headers now, if they were not sent yet. */
    Response finalizeHeaders() throws IOException;

    /**
     * Returns whether the response's charset applies: there is one, the content type is encodable and names no other,
     * and there is no content encoding.
     */
    boolean encodableResponse();

    /** Replaces {@code catalyst.encoding.encodable-content-type} for this response. */
    default Response encodableContentType(Pattern types) {
        throw new UnsupportedOperationException("This response has no encodable types of its own");
    }

    /** Takes the status, headers and body of an entity: Catalyst's {@code from_psgi_response}. */
    Response from(ResponseEntity<?> entity) throws IOException;

    /** Lets a handler answer, now. It may stream, and what it writes is not encoded again. */
    Response from(HttpRequestHandler handler) throws IOException;

    /** Returns the servlet response. Taking its stream or writer counts as giving a body. */
    HttpServletResponse servletResponse();
}
