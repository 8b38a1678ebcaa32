package io.catalyst.internal.http;

import io.catalyst.PartData;
import io.catalyst.Request;
import io.catalyst.Upload;
import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.input.ConverterInput;
import io.catalyst.internal.input.FormParser;
import io.catalyst.internal.input.FormPart;
import io.catalyst.internal.input.HeaderValue;
import io.catalyst.internal.input.ParameterFilters;
import io.catalyst.internal.input.RequestContent;
import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.Quoted;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpUpgradeHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.util.CollectionUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/** The request, but for what matching decided: its path, args, captures and match. */
public abstract class RequestFacade implements Request {

    private final HttpSettings settings;
    private @Nullable RequestContent content;
    private @Nullable URI base;
    private @Nullable MultiValueMap<String, String> query;
    private @Nullable MultiValueMap<String, String> fields;
    private @Nullable MultiValueMap<String, String> parameters;
    private @Nullable MultiValueMap<String, Upload> uploads;
    private @Nullable Map<String, HttpCookie> cookies;
    private @Nullable BodyData bodyData;

    protected RequestFacade(HttpSettings settings) {
        this.settings = settings;
    }

    /** Returns whether a handler method of Spring's reads the request after the actions. */
    protected boolean isShared() {
        return false;
    }

    /** Returns the servlet request, with the body again if that has been read here. */
    public final HttpServletRequest replayed() {
        return content == null ? servletRequest() : content.replayed();
    }

    public final RequestContent content() {
        HttpServletRequest request = servletRequest(); // It throws once the request has ended.
        if (content == null) {
            content = RequestContent.of(request, settings.input());
            if (isShared()) {
                content.share();
            }
        }
        return content;
    }

    @Override
    public String method() {
        return servletRequest().getMethod();
    }

    @Override
    public URI base() {
        if (base == null) {
            base = RequestUris.base(servletRequest());
        }
        return base;
    }

    @Override
    public URI uri() {
        return withQuery(RequestUris.querySuffix(servletRequest()));
    }

    private URI withQuery(String suffix) {
        return URI.create(base() + Percent.RAW_PATH.encode(path()) + suffix);
    }

    @Override
    public URI uriWith(Map<String, ?> changes) {
        return withQuery(RequestUris.changeQuery(servletRequest().getQueryString(), changes, false, settings));
    }

    @Override
    public URI uriAppending(Map<String, ?> changes) {
        return withQuery(RequestUris.changeQuery(servletRequest().getQueryString(), changes, true, settings));
    }

    @Override
    public MultiValueMap<String, String> mangleParams(Map<String, ?> changes, boolean append) {
        return FormParser.parseQuery(
                        (append ? uriAppending(changes) : uriWith(changes)).getRawQuery(), settings.input())
                .toMap();
    }

    @Override
    public MultiValueMap<String, String> queryParameters() {
        if (query == null) {
            query = content().query().toMap();
        }
        return query;
    }

    @Override
    public MultiValueMap<String, String> bodyParameters() {
        if (fields == null) {
            content().requireParts();
            fields = content().fields().toMap();
        }
        return fields;
    }

    @Override
    public MultiValueMap<String, String> parameters() {
        if (parameters == null) {
            content().requireParts();
            MultiValueMap<String, String> both =
                    content().fields().addTo(content().query().toMap());
            MultiValueMap<String, String> filtered =
                    isFiltered() ? ParameterFilters.applyTo(both, servletRequest()) : both;
            if (query != null || fields != null) {
                keepChanges(both, filtered);
            }
            parameters = filtered;
        }
        return parameters;
    }

    /** Carries over what an action has changed in the query's or the body's own map. */
    private void keepChanges(MultiValueMap<String, String> sent, MultiValueMap<String, String> target) {
        MultiValueMap<String, String> changed = new LinkedMultiValueMap<>();
        queryParameters().forEach(changed::addAll);
        bodyParameters().forEach(changed::addAll);
        Set<String> removed = new HashSet<>(sent.keySet());
        removed.removeAll(changed.keySet());
        changed.entrySet().removeIf(each -> each.getValue().equals(sent.get(each.getKey())));
        target.keySet().removeAll(removed);
        target.putAll(changed);
    }

    private boolean isFiltered() {
        return ParameterFilters.innermost(servletRequest()) != null;
    }

    @Override
    public @Nullable String param(String name) {
        return CollectionUtils.firstElement(valuesOf(name));
    }

    @Override
    public List<String> params(String name) {
        return valuesOf(name);
    }

    /** Reads one name, so that a fault in another costs nothing. */
    private List<String> valuesOf(String name) {
        if (parameters != null) {
            return parameters.getOrDefault(name, List.of());
        }
        List<String> sent = content().query().get(name);
        sent.addAll(content().fields().get(name));
        if (sent.isEmpty()) {
            content().requireParts();
        }
        if (query != null || fields != null) {
            List<String> changed = new ArrayList<>(
                    query != null
                            ? query.getOrDefault(name, List.of())
                            : content().query().get(name));
            changed.addAll(
                    fields != null
                            ? fields.getOrDefault(name, List.of())
                            : content().fields().get(name));
            if (!changed.equals(sent)) {
                return changed;
            }
        }
        return isFiltered() ? ParameterFilters.values(servletRequest(), name, sent) : sent;
    }

    @Override
    public @Nullable String queryKeywords() {
        String raw = servletRequest().getQueryString();
        return raw == null || raw.indexOf('=') >= 0
                ? null
                : CollectionUtils.firstElement(FormParser.parseQuery(raw.replace("&", "%26"), settings.input())
                        .toMap()
                        .keySet());
    }

    @Override
    public Map<String, HttpCookie> cookies() {
        if (cookies == null) {
            cookies = RequestCookies.of(servletRequest());
        }
        return cookies;
    }

    @Override
    public MultiValueMap<String, Upload> uploads() {
        content().requirePartNames();
        return namedUploads();
    }

    @Override
    public @Nullable Upload upload(String name) {
        return namedUploads().getFirst(name);
    }

    private MultiValueMap<String, Upload> namedUploads() {
        if (uploads == null) {
            uploads = collectParts(true, new LinkedMultiValueMap<String, Upload>());
        }
        return uploads;
    }

    @Override
    public MultiValueMap<String, PartData> partData() {
        content().requirePartNames();
        return collectParts(false, new LinkedMultiValueMap<String, PartData>());
    }

    private <M extends MultiValueMap<String, ? super PartFacade>> M collectParts(boolean files, M target) {
        for (FormPart part : content().parts()) {
            if (part.isFile() == files) {
                target.add(part.name(), new PartFacade(part, settings.input()));
            }
        }
        return target;
    }

    @Override
    public byte[] body() {
        return content().body().all().clone();
    }

    @Override
    public String bodyText() {
        return content().text();
    }

    @Override
    @SuppressWarnings("unchecked") // Class.cast would refuse the boxed value of a primitive type.
    public <T> @Nullable T bodyData(Class<T> type) throws IOException {
        if (bodyData == null) {
            bodyData = new BodyData(this, content(), settings);
        }
        return (T) bodyData.as(type);
    }

    @Override
    public byte[] read(int max) throws IOException {
        return content().body().read(max);
    }

    @Override
    public HttpHeaders headers() {
        return HttpHeaders.readOnlyHttpHeaders(
                new ServletServerHttpRequest(ConverterInput.withReadableType(servletRequest())).getHeaders());
    }

    @Override
    public @Nullable String header(String name) {
        return servletRequest().getHeader(name) == null
                ? null
                : String.join(", ", Collections.list(servletRequest().getHeaders(name)));
    }

    @Override
    public @Nullable MediaType contentType() {
        String header = servletRequest().getContentType();
        if (!StringUtils.hasText(header)) {
            return null;
        }
        try {
            return MediaType.parseMediaType(HeaderValue.forSpring(header));
        } catch (InvalidMediaTypeException malformed) {
            throw ClientError.unsupported("The Content-Type " + Quoted.of(header) + " is malformed");
        }
    }

    @Override
    public @Nullable Long contentLength() {
        long length = servletRequest().getContentLengthLong();
        return length < 0 ? null : length;
    }

    @Override
    public String address() {
        return servletRequest().getRemoteAddr();
    }

    @Override
    public String hostname() {
        String host = servletRequest().getRemoteHost();
        try {
            // Containers do not look the name up unless told to.
            return host.equals(address()) ? InetAddress.getAllByName(host)[0].getCanonicalHostName() : host;
        } catch (UnknownHostException unknown) {
            return host;
        }
    }

    @Override
    public String protocol() {
        return servletRequest().getProtocol();
    }

    @Override
    public boolean secure() {
        return servletRequest().isSecure();
    }

    @Override
    public @Nullable String remoteUser() {
        return servletRequest().getRemoteUser();
    }

    @Override
    public <T extends HttpUpgradeHandler> T upgrade(Class<T> handler) throws IOException {
        try {
            return servletRequest().upgrade(handler);
        } catch (ServletException refused) {
            throw new IllegalStateException("The connection cannot be handed to " + handler.getName(), refused);
        }
    }
}
