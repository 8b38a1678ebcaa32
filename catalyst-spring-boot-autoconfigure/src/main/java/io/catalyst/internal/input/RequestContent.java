package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.Quoted;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpHeaders;
import org.springframework.util.CollectionUtils;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** The query and body of one request, each parsed once, when first asked for. A failure is remembered too. */
public final class RequestContent {

    private final HttpServletRequest request;
    private final InputSettings settings;
    private final @Nullable String queryString;
    private final HeaderValue type;
    private final BodyBytes body;
    private HttpServletRequest outermost;
    private boolean shared;
    private @Nullable Parameters query;
    private @Nullable Parameters fields;
    private List<FormPart> parts = List.of();
    private List<Part> servletParts = List.of();
    private @Nullable RuntimeException failure;

    RequestContent(HttpServletRequest request, InputSettings settings) {
        this.request = request;
        this.outermost = request;
        this.settings = settings;
        this.queryString = request.getQueryString();
        this.type = HeaderValue.parse(request.getContentType());
        this.body = new BodyBytes(request, type, settings);
    }

    /** Returns the content that the filter gave the request, or else a new one. */
    public static RequestContent of(HttpServletRequest request, InputSettings settings) {
        DecodedRequest decoded = WebUtils.getNativeRequest(request, DecodedRequest.class);
        if (decoded == null || !Objects.equals(decoded.content().queryString, request.getQueryString())) {
            return new RequestContent(request, settings);
        }
        decoded.content().body.readThrough(request);
        decoded.content().outermost = request;
        return decoded.content();
    }

    /** Notes that a handler method of Spring's reads the request too, so that a form is left to the container. */
    public void share() {
        shared = true;
    }

    /** Returns the request from which Spring can still read a body that was read here. */
    public HttpServletRequest replayed() {
        return body.replay() == null
                        || body.isTaken()
                        || WebUtils.getNativeRequest(outermost, DecodedRequest.class) != null
                ? outermost
                : new DecodedRequest(outermost, this);
    }

    public HeaderValue type() {
        return type;
    }

    InputSettings settings() {
        return settings;
    }

    public BodyBytes body() {
        return body;
    }

    public String text() {
        if (isEmpty()) {
            return "";
        }
        type.charset("the request"); // An unknown charset is refused before anything is read.
        return TextDecoder.body(body.all(), type, Compression.of(outermost), settings);
    }

    /** Returns the body in UTF-8, checked as text for a String and as data for any other type. */
    KeptBytes inUtf8(Class<?> wanted) {
        if (!isEmpty()) {
            type.charset("the request"); // An unknown charset is refused before anything is read.
            if (PlainUtf8.holds(body.held(), type, wanted, Compression.of(outermost), settings)) {
                return body.held();
            }
        }
        return new KeptBytes((wanted == String.class ? text() : data()).getBytes(UTF_8));
    }

    /** Returns the body as text that will be parsed. */
    public String data() {
        return TextDecoder.data(text(), type, TextDecoder.BODY, settings);
    }

    /** Throws if the body says that it is compressed, and is. A parser that takes bytes would only say "malformed". */
    void refuseIfCompressed() {
        Compression compression = Compression.of(outermost);
        if (compression.coding() != null) {
            compression.refuseSignature(body.all());
        }
    }

    /** Returns whether the request has no body. Clients keep a Content-Type from an earlier request. */
    public boolean hasNoBody() {
        if (isUnframed() && !body.wasRead() && isParsedByContainer()) {
            // A look at the first byte would take it from that parser.
            return fields().isEmpty() && parts.isEmpty() && !isSplitElsewhere() && body.isEmpty();
        }
        return isEmpty();
    }

    private boolean isEmpty() {
        return isUnframed()
                ? body.isEmpty()
                : outermost.getContentLengthLong() == 0
                        && !announcesBody()
                        && request.getHeader(HttpHeaders.CONTENT_ENCODING) == null;
    }

    /** Returns whether no header tells if there is a body: HTTP/2 needs none, and what inflates a body hides them. */
    private boolean isUnframed() {
        return outermost.getContentLengthLong() < 0 && !announcesBody();
    }

    private boolean announcesBody() {
        return ContainerParameters.isMock(request) || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    private boolean isParsedByContainer() {
        return type.isForm()
                ? shared || !settings.enabled()
                : hasFields()
                        && type.parameters().containsKey("boundary")
                        && !List.of("GET", "HEAD").contains(request.getMethod());
    }

    /** Throws if the body has parts that nothing parses, and that the action is not reading itself. */
    public void requireParts() {
        if (type.isMultipartForm() && !hasFields() && !hasNoBody() && !body.wasRead()) {
            throw ClientError.unsupported(
                    "The multipart body is not read, because spring.servlet.multipart.enabled is false");
        }
    }

    public Parameters query() {
        if (query == null) {
            Parameters parsed = FormParser.parseQuery(queryString, settings);
            if (!parsed.isEmpty()) {
                TomcatLimits.of(request).checkParameters(parsed.count());
            }
            if (!settings.enabled()) {
                ContainerParameters.adopt(parsed, request);
            }
            if (!hasFields() && containerKnowsMore()) {
                addFromContainer(parsed, new Parameters());
            }
            query = parsed;
        }
        return query;
    }

    /** Returns the names that have a value which is not text. */
    public Set<String> malformedNames() {
        Set<String> names = new HashSet<>(query().malformedNames());
        names.addAll(fields().malformedNames());
        return names;
    }

    /** Returns what an error page may read. It must not fail as the request did, nor wait for the body. */
    List<Parameters> forErrorPage() {
        return List.of(
                FormParser.parseQuery(queryString, settings.tolerant()),
                fields != null && fields.isAllText() ? fields : new Parameters());
    }

    /** Returns the parameters that a servlet forward or include has put ahead of the request's own. */
    Parameters dispatchedQuery(@Nullable String current) {
        return FormParser.parseQuery(Objects.equals(current, queryString) ? null : current, settings);
    }

    Reader reader(InputStream stream) throws IOException {
        return new BodyReader(stream, charset(), settings.lenient(), Compression.of(outermost));
    }

    private Charset charset() {
        return Objects.requireNonNullElse(type.charset("the request"), settings.decoding());
    }

    /** Returns the first field or other part of a name as text, or null if there is none. */
    @Nullable
    String partText(String name, boolean parsed) throws IOException {
        for (FormPart part : parts()) {
            if (part.name().equals(name)) {
                String text = TextDecoder.document(part.bytes(), part.type(), part.place(), settings);
                return parsed ? TextDecoder.data(text, part.type(), part.place(), settings) : text;
            }
        }
        String field = CollectionUtils.firstElement(fields().get(name));
        Part sent = servletPart(name);
        return field == null || sent == null || !parsed
                ? field
                : TextDecoder.data(
                        field, HeaderValue.parse(sent.getContentType()), "the part " + Quoted.of(name), settings);
    }

    /** Returns the content of the first field or other part of a name as it was sent, or null if there is none. */
    @Nullable
    InputStreamSource partSource(String name) {
        for (FormPart part : parts()) {
            if (part.name().equals(name)) {
                return part.content();
            }
        }
        Part sent = servletPart(name);
        return sent == null ? null : sent::getInputStream;
    }

    private @Nullable Part servletPart(String name) {
        return servletParts.stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Returns the fields of a form body. */
    public Parameters fields() {
        if (fields != null) {
            return fields;
        }
        if (failure == null) {
            try {
                fields = readFields();
                return fields;
            } catch (IOException unreadable) {
                failure = new UncheckedIOException(unreadable);
            } catch (RuntimeException refused) {
                failure = refused;
            }
        }
        throw failure;
    }

    /** Returns the files, and the other parts that are not text. */
    public List<FormPart> parts() {
        requireParts();
        split();
        MultipartRequest resolved = resolvedByApplication();
        if (resolved == null) {
            return parts;
        }
        // The resolver may have dropped or renamed files.
        MultipartForm form = new MultipartForm(new Parameters(), new ArrayList<>(parts), List.of());
        form.parts().removeIf(FormPart::isFile);
        form.addFilesOf(resolved);
        return form.parts();
    }

    /** Throws if the name of a part is not text. */
    public void requirePartNames() {
        if (type.isMultipartForm()) {
            fields().requireNames();
        }
    }

    /** Returns the parts for the servlet API, or null if they are not parsed here. */
    @Nullable
    List<Part> servletParts() {
        split();
        return type.isMultipartForm() && settings.multipart() ? Collections.unmodifiableList(servletParts) : null;
    }

    private void split() {
        if (type.isMultipartForm()) {
            fields();
        }
    }

    private @Nullable MultipartRequest resolvedByApplication() {
        MultipartRequest resolved =
                type.isMultipartForm() ? WebUtils.getNativeRequest(outermost, MultipartRequest.class) : null;
        return resolved == null
                        || resolved instanceof LazyMultipartRequest
                        || resolved.getClass() == StandardMultipartHttpServletRequest.class
                        || ContainerParameters.isMock(request)
                ? null
                : resolved;
    }

    /** Returns whether the application's resolver has read the body before this content was made. */
    private boolean isSplitElsewhere() {
        return resolvedByApplication() != null && WebUtils.getNativeRequest(request, MultipartRequest.class) != null;
    }

    private boolean hasFields() {
        return type.isForm() || (type.isMultipartForm() && (settings.multipart() || isSplitElsewhere()));
    }

    private Parameters readFields() throws IOException {
        Parameters read = new Parameters();
        if (!hasFields()) {
            return read;
        }
        int room = settings.parameters() - query().count();
        boolean ofContainer = shared && type.isForm() && !body.wasRead();
        if (type.isMultipartForm() && !isSplitElsewhere()) {
            boolean onlyParsingTells = isUnframed() && !body.wasRead() && isParsedByContainer();
            read = onlyParsingTells || !isEmpty() ? readMultipart(room) : read;
        } else if (type.isForm() && settings.enabled() && !ofContainer) {
            read = FormParser.parseBody(body.keep().whole(), type, Compression.of(outermost), room, settings);
            TomcatLimits.ofBody(request, type).checkParameters(query().count() + read.count());
        }
        if (ofContainer || containerKnowsMore() || body.isTaken() || mayBeTaken() || isSplitElsewhere()) {
            addFromContainer(read, query());
        }
        return read;
    }

    /**
     * Returns whether a form of unknown length is empty, as it is once an earlier filter has had the container parse
     * it.
     */
    private boolean mayBeTaken() {
        return type.isForm()
                && outermost.getContentLengthLong() < 0
                && request.getMethod().equals("POST")
                && body.wasRead()
                && body.isEmpty()
                && query().isAllText();
    }

    private Parameters readMultipart(int room) throws IOException {
        if (body.wasRead()) {
            throw new IllegalStateException("The multipart body was already read as bytes, so its parts are gone");
        }
        body.markParsedAsMultipart();
        MultipartForm form;
        try {
            form = MultipartForm.read(request, type, room, settings);
        } catch (ClientError malformed) {
            if (!isUnframed() || !MultipartFailures.endedBeforeAnyPart(malformed)) {
                throw Compression.of(request).explain(malformed);
            }
            form = new MultipartForm(new Parameters(), List.of(), List.of());
        }
        if (isUnframed() && form.servletParts().isEmpty()) {
            body.markEmpty();
        }
        TomcatLimits.of(request).checkParameters(query().count() + form.fields().count());
        MultipartRequest readyMade =
                ContainerParameters.isMock(request) ? WebUtils.getNativeRequest(request, MultipartRequest.class) : null;
        if (readyMade != null) {
            form.addFilesOf(readyMade);
        }
        parts = form.parts();
        servletParts = form.servletParts();
        return settings.enabled() ? form.fields() : new Parameters();
    }

    /** A mock has parameters that were never on a wire, and a forward those of the request before it. */
    private boolean containerKnowsMore() {
        return !settings.enabled()
                || request.getDispatcherType() != DispatcherType.REQUEST
                || ContainerParameters.isMock(request);
    }

    private void addFromContainer(Parameters target, Parameters others) {
        Set<String> partNames =
                settings.enabled() ? parts.stream().map(FormPart::name).collect(Collectors.toSet()) : Set.of();
        ContainerParameters.addMissing(
                target,
                name -> partNames.contains(name) ? Integer.MAX_VALUE : target.count(name) + others.count(name),
                request,
                this,
                !settings.lenient() && body.isTaken());
    }
}
