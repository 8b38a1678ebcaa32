package io.catalyst;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpUpgradeHandler;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;

/**
 * The client's request. Each part of it is parsed on first use and decoded exactly once. Input that cannot be decoded,
 * or that is past a limit, ends the request with 400, 413 or 415 from the method that reads it.
 */
public interface Request {

    /** Returns the HTTP method. */
    String method();

    /** Returns the path below {@link #base()}, still percent-encoded and without a leading slash. */
    String path();

    /** Returns the root of the application, with the proxy, context and servlet prefixes and a trailing slash. */
    URI base();

    /** Returns the whole URI, with its query. */
    URI uri();

    /** Returns the decoded args of the running action; in a link, these are its own captures. */
    List<String> args();

    /** Returns the decoded captures of the whole chain, or the groups of the regex. */
    List<String> captures();

    /**
     * Returns what matched: the path without its args for Path, Regex and {@code index} actions, the endpoint's private
     * path for a chain, and {@code ""} for a {@code default}.
     */
    String match();

    /** Returns the parameters of the query string, in order. The map is mutable. */
    MultiValueMap<String, String> queryParameters();

    /** Returns the fields of a URL-encoded or multipart form, in order. The map is mutable. */
    MultiValueMap<String, String> bodyParameters();

    /** Returns a mutable copy, made on first use, of the query parameters followed by the body's. */
    MultiValueMap<String, String> parameters();

    /** Returns the first value in {@link #parameters()}, or {@code null} if there is none. */
    default @Nullable String param(String name) {
        return parameters().getFirst(name);
    }

    /** Returns every value of a parameter; the list is empty if there is none. */
    default List<String> params(String name) {
        return parameters().getOrDefault(name, List.of());
    }

    /** Returns the decoded query string if it has no {@code =}, else {@code null}. */
    @Nullable
    String queryKeywords();

    /**
     * Returns the cookies with their values as sent, or as text if their bytes are UTF-8. Of several with one name, the
     * first counts.
     */
    Map<String, HttpCookie> cookies();

    /** Returns a cookie, or {@code null} if there is none. */
    default @Nullable HttpCookie cookie(String name) {
        return cookies().get(name);
    }

    /** Returns the uploaded files by field name. A file input that was left empty is not among them. */
    MultiValueMap<String, Upload> uploads();

    /** Returns the first file of a field, or {@code null} if there is none. */
    default @Nullable Upload upload(String name) {
        return uploads().getFirst(name);
    }

    /** Returns the parts of a multipart form that are neither files nor text, by field name. */
    MultiValueMap<String, PartData> partData();

    /**
     * Returns the body, which is kept in memory and can be asked for again.
     *
     * @throws IllegalStateException if the body was streamed by {@link #read}, or parsed as multipart
     */
    byte[] body() throws IOException;

    /** Returns the body as text, by its byte order mark, else its declared charset, else the application's. */
    String bodyText() throws IOException;

    /**
     * Returns the body parsed by its content type: JSON as maps, lists and scalars; a form as a map of strings, with a
     * list for a repeated field; or what a {@link DataHandler} makes. Returns {@code null} for a request with no body.
     * The outcome is cached.
     */
    default @Nullable Object bodyData() throws IOException {
        return bodyData(Object.class);
    }

    /** Returns the body as {@link #bodyData()} does, bound to a type. */
    <T> @Nullable T bodyData(Class<T> type) throws IOException;

    /**
     * Returns the next {@code max} bytes of the body; fewer only at its end, and then none. Nothing is kept in memory.
     * A piece is never larger than {@code catalyst.limits.buffered-body} or 1 MB, whichever is more.
     */
    byte[] read(int max) throws IOException;

    /**
     * Returns this request's URI with some query parameters replaced in place or added. A {@code null} value removes
     * its parameter; an array or iterable gives several values.
     */
    URI uriWith(Map<String, ?> changes);

    /** Returns this request's URI as {@link #uriWith} does, but keeps the old values ahead of the new. */
    URI uriAppending(Map<String, ?> changes);

    /** Returns the query parameters of {@link #uriWith}, or with {@code append} those of {@link #uriAppending}. */
    MultiValueMap<String, String> mangleParams(Map<String, ?> changes, boolean append);

    /** Returns the query parameters of {@link #uriWith}. */
    default MultiValueMap<String, String> mangleParams(Map<String, ?> changes) {
        return mangleParams(changes, false);
    }

    /** Returns the headers, read-only. */
    HttpHeaders headers();

    /** Returns the values of a header joined by commas, or {@code null} if there is none. */
    @Nullable
    String header(String name);

    /** Returns the content type, or {@code null} if there is none. */
    @Nullable
    MediaType contentType();

    /** Returns the declared length of the body, or {@code null} if there is none. */
    @Nullable
    Long contentLength();

    /** Returns the {@code Content-Encoding} header, or {@code null}. */
    default @Nullable String contentEncoding() {
        return header(HttpHeaders.CONTENT_ENCODING);
    }

    /** Returns the {@code Referer} header, or {@code null}. */
    default @Nullable String referer() {
        return header(HttpHeaders.REFERER);
    }

    /** Returns the {@code User-Agent} header, or {@code null}. */
    default @Nullable String userAgent() {
        return header(HttpHeaders.USER_AGENT);
    }

    /** Returns the client's IP address. */
    String address();

    /** Returns the client's host name, by a reverse look-up that may block, or its address if it has no name. */
    String hostname();

    /** Returns the protocol, such as {@code HTTP/1.1}. */
    String protocol();

    /** Returns whether the request came over HTTPS. */
    boolean secure();

    /** Returns the name of the authenticated user, or {@code null} if there is none. */
    @Nullable
    String remoteUser();

    /**
     * Hands the connection to another protocol when the request ends: Catalyst's {@code io_fh}. The status becomes 101;
     * the action sets the {@code Upgrade} and {@code Connection} headers.
     */
    <T extends HttpUpgradeHandler> T upgrade(Class<T> handler) throws IOException;

    /** Returns the servlet request: Catalyst's {@code env}. */
    HttpServletRequest servletRequest();
}
