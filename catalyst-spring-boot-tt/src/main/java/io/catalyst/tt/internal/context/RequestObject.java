package io.catalyst.tt.internal.context;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.util.MultiValueMap;

/** {@code c.req}. */
final class RequestObject implements TemplateObject {
    private final Exchange exchange;
    private final HttpServletRequest servlet;
    private final @Nullable Request own;
    private final Map<String, Map<String, @Nullable Object>> hashes = new HashMap<>(4);

    RequestObject(Exchange exchange) {
        this.exchange = exchange;
        this.servlet = exchange.request();
        Context c = exchange.context();
        this.own = c == null ? null : c.req();
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "params", "parameters" -> parameters();
            case "query_params", "query_parameters" ->
                hash("query", () -> own != null ? own.queryParameters() : plain().queryParameters(charset()));
            case "body_params", "body_parameters" ->
                hash("body", () -> own != null ? own.bodyParameters() : plain().bodyParameters(charset()));
            case "param" ->
                args.size() == 0
                        ? new ArrayList<>(parameters().keySet())
                        : parameters().get(args.text(0, ""));
            case "headers" -> headers();
            default -> args.page().fromJava(javaValue(name, args));
        };
    }

    private @Nullable Object javaValue(String name, Args args) {
        return switch (name) {
            case "method" -> own != null ? own.method() : servlet.getMethod();
            case "base" -> exchange.base();
            case "path", "path_info" -> own != null ? own.path() : plain().path();
            case "uri" -> own != null ? own.uri() : plain().uri();
            case "uri_with" -> uriWith(args);
            case "captures" -> own != null ? own.captures() : List.of();
            case "args", "arguments" -> own != null ? own.args() : List.of();
            case "match" -> own != null ? own.match() : null;
            case "query_keywords" -> own != null ? own.queryKeywords() : null;
            case "uploads" -> own != null ? own.uploads().toSingleValueMap() : Map.of();
            case "upload" -> own != null ? own.upload(args.text(0, "")) : null;
            case "header" -> header(args.text(0, ""));
            case "referer", "user_agent", "content_length", "content_encoding" -> header(name);
            case "content_type" ->
                Optional.ofNullable(header(name))
                        .map(type -> type.split(";", 2)[0].strip().toLowerCase(Locale.ROOT));
            case "cookies" -> cookies();
            case "cookie" -> cookies().get(args.text(0, ""));
            case "secure" -> own != null ? own.secure() : servlet.isSecure();
            case "address" -> own != null ? own.address() : servlet.getRemoteAddr();
            case "hostname" -> own != null ? own.hostname() : servlet.getRemoteHost();
            case "protocol" -> servlet.getProtocol();
            case "remote_user" -> servlet.getRemoteUser();
            default -> null;
        };
    }

    private URI uriWith(Args args) {
        Map<String, @Nullable Object> changes =
                Uris.query(Objects.requireNonNullElse(Values.asHash(args.get(0)), Map.of()), args.page());
        boolean append =
                args.size() > 1 && Values.text(args.named().get("mode")).equals("append");
        if (own == null) {
            return plain().uriWith(changes, append, charset());
        }
        return append ? own.uriAppending(changes) : own.uriWith(changes);
    }

    /** As in Perl, an underscore is a dash, and several values are one text. */
    private @Nullable String header(String name) {
        List<String> values = Collections.list(servlet.getHeaders(name.replace('_', '-')));
        return values.isEmpty() ? null : String.join(", ", values);
    }

    private TemplateObject headers() {
        return (name, args) -> header(name.equals("header") ? args.text(0, "") : name);
    }

    private Map<String, HttpCookie> cookies() {
        if (own != null) {
            return own.cookies();
        }
        Map<String, HttpCookie> cookies = new LinkedHashMap<>();
        for (Cookie cookie : Objects.requireNonNullElse(servlet.getCookies(), new Cookie[0])) {
            cookies.putIfAbsent(cookie.getName(), new HttpCookie(cookie.getName(), cookie.getValue()));
        }
        return cookies;
    }

    private Map<String, @Nullable Object> parameters() {
        return hash("all", () -> own != null ? own.parameters() : plain().parameters());
    }

    /** One value is text, and several are a list. */
    private Map<String, @Nullable Object> hash(String kind, Supplier<MultiValueMap<String, String>> parameters) {
        return hashes.computeIfAbsent(kind, same -> {
            Map<String, @Nullable Object> hash = new LinkedHashMap<>();
            parameters
                    .get()
                    .forEach((name, values) ->
                            hash.put(name, values.size() == 1 ? values.get(0) : new ArrayList<>(values)));
            return hash;
        });
    }

    private PlainRequest plain() {
        return new PlainRequest(servlet, exchange.base());
    }

    private Charset charset() {
        return exchange.application().dispatcher().uriCharset();
    }

    @Override
    public String toString() {
        return "Request";
    }
}
