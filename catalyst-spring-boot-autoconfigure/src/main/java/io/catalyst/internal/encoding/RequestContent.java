package io.catalyst.internal.encoding;

import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.StrictText;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** The query and body of one request, each parsed once, when first asked for. A failure is remembered too. */
public final class RequestContent {

    private static final String MOCK_REQUEST = "org.springframework.mock.web.MockHttpServletRequest";

    private final HttpServletRequest request;
    private final InputSettings settings;
    private final @Nullable String queryString;
    private final HeaderValue type;
    private final BodyBytes body;
    private HttpServletRequest outermost;
    private @Nullable Parameters query;
    private @Nullable Parameters fields;
    private List<FormPart> parts = List.of();
    private @Nullable RuntimeException failure;

    RequestContent(HttpServletRequest request, InputSettings settings) {
        this.request = request;
        this.outermost = request;
        this.settings = settings;
        this.queryString = request.getQueryString();
        this.type = HeaderValue.parse(request.getContentType());
        this.body = new BodyBytes(request, settings);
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

    public HeaderValue type() {
        return type;
    }

    public BodyBytes body() {
        return body;
    }

    public String text() {
        type.charset("the request"); // An unknown charset is refused before anything is read.
        return TextDecoder.document(body.all(), type, "the request body", settings);
    }

    public Parameters query() {
        if (query == null) {
            Parameters parsed = FormParser.parseQuery(queryString, settings);
            if (!settings.enabled()) {
                parsed.toMap().forEach((name, values) -> parsed.replace(name, asTheContainerHasIt(name, values)));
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
        return new BodyReader(stream, charset(), settings.lenient());
    }

    private Charset charset() {
        return Objects.requireNonNullElse(type.charset("the request"), settings.decoding());
    }

    /** Returns the first field or other part of a name as text, or null if there is none. */
    @Nullable
    String partText(String name) throws IOException {
        for (FormPart part : parts()) {
            if (part.name().equals(name)) {
                return TextDecoder.document(part.bytes(), part.type(), part.place(), settings);
            }
        }
        return CollectionUtils.firstElement(fields().get(name));
    }

    private List<String> asTheContainerHasIt(String name, List<String> values) {
        String[] theirs = request.getParameterValues(name);
        return theirs == null || theirs.length < values.size()
                ? values
                : new ArrayList<>(Arrays.asList(theirs).subList(0, values.size()));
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
        split();
        MultipartRequest resolved = resolvedByApplication();
        if (resolved == null) {
            return parts;
        }
        // The resolver may have dropped or renamed files.
        MultipartForm form = new MultipartForm(new Parameters(), new ArrayList<>(parts));
        form.parts().removeIf(part -> part.filename() != null);
        form.addFilesOf(resolved);
        return form.parts();
    }

    void split() {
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
                        || isMock(request)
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
        if (type.isMultipartForm() && !isSplitElsewhere()) {
            read = readMultipart(room);
        } else if (type.isForm() && settings.enabled()) {

            read = FormParser.parse(body.keep(), type.label(), "form", room, settings);
        }
        if (containerKnowsMore() || body.isTaken() || isSplitElsewhere()) {
            addFromContainer(read, query());
        }
        return read;
    }

    private Parameters readMultipart(int room) throws IOException {
        if (body.wasRead()) {
            throw new IllegalStateException("The multipart body was already read as bytes, so its parts are gone");
        }
        body.markParsedAsMultipart();
        MultipartForm form = MultipartForm.read(request, type, room, settings);
        MultipartRequest readyMade =
                isMock(request) ? WebUtils.getNativeRequest(request, MultipartRequest.class) : null;
        if (readyMade != null) {
            form.addFilesOf(readyMade);
        }
        parts = form.parts();
        return settings.enabled() ? form.fields() : new Parameters();
    }

    /** A mock has parameters that were never on a wire, and a forward those of the request before it. */
    private boolean containerKnowsMore() {
        return !settings.enabled() || request.getDispatcherType() != DispatcherType.REQUEST || isMock(request);
    }

    /** Returns whether the request is MockMvc's, whose parameters need not be in its query or body. */
    public static boolean isMock(HttpServletRequest request) {
        ServletRequest innermost = request;
        while (innermost instanceof ServletRequestWrapper wrapper) {
            innermost = wrapper.getRequest();
        }
        for (Class<?> each = innermost.getClass(); each != null; each = each.getSuperclass()) {
            if (each.getName().equals(MOCK_REQUEST)) {
                return true;
            }
        }
        return false;
    }

    /** Adds the values that the container has beyond those in the two maps. */
    private void addFromContainer(Parameters target, Parameters others) {
        ServletRequest container = request;
        for (ServletRequest each = request;
                each instanceof ServletRequestWrapper wrapper;
                each = wrapper.getRequest()) {
            if (wrapper instanceof DecodedParameters decoded && decoded.shows(this)) {
                container = wrapper.getRequest(); // From above, the answer would come back here.
            }
        }
        container.getParameterMap().forEach((name, values) -> {
            int known = target.count(name) + others.count(name);
            boolean part = settings.enabled()
                    && parts.stream().anyMatch(each -> each.name().equals(name));
            for (int i = known; i < values.length && !part; i++) {
                if (!settings.lenient() && body.isTaken() && values[i].indexOf(StrictText.REPLACEMENT) >= 0) {
                    target.addMalformed(
                            name,
                            () -> ClientError.badRequest(
                                    "The form parameter " + Quoted.of(name) + " is not text in the request's charset"));
                } else {
                    target.add(name, values[i]);
                }
            }
        });
    }
}
