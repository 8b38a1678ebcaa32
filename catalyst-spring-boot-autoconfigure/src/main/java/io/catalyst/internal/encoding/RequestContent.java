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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/** The query and body of one request, each parsed once, when first asked for. A failure is remembered too. */
public final class RequestContent {

    private static final String MOCK_REQUEST = "org.springframework.mock.web.MockHttpServletRequest";

    private final HttpServletRequest request;
    private final InputSettings settings;
    private final @Nullable String queryString;
    private final HeaderValue type;
    private final BodyBytes body;
    private @Nullable MultiValueMap<String, String> query;
    private @Nullable MultiValueMap<String, String> fields;
    private List<FormPart> parts = List.of();
    private @Nullable RuntimeException failure;

    RequestContent(HttpServletRequest request, InputSettings settings) {
        this.request = request;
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

    /** Returns the query parameters. The caller must not change them. */
    public MultiValueMap<String, String> query() {
        if (query == null) {
            MultiValueMap<String, String> parsed = parseQuery(queryString, settings);
            if (!settings.enabled()) {
                parsed.replaceAll(this::asTheContainerHasIt);
            }
            if (!hasFields() && containerKnowsMore()) {
                addFromContainer(parsed, new LinkedMultiValueMap<>());
            }
            query = parsed;
        }
        return query;
    }

    public static MultiValueMap<String, String> parseQuery(@Nullable String query, InputSettings settings) {
        if (query == null) {
            return new LinkedMultiValueMap<>();
        }
        // Tomcat refuses raw bytes above ASCII. Jetty passes them on as text, with U+FFFD where they are not UTF-8.
        if (!settings.lenient()
                && (query.indexOf(StrictText.REPLACEMENT) >= 0 || !StrictText.fits(query, settings.charset()))) {
            throw ClientError.badRequest(
                    "The query string has unescaped bytes that are not " + settings.charset() + " text");
        }
        return FormParser.parse(
                query.getBytes(settings.charset()), settings.charset(), "query", settings.parameters(), settings);
    }

    /** Returns the parameters that a servlet forward has put ahead of the request's own. */
    MultiValueMap<String, String> forwardedQuery(@Nullable String current) {
        return parseQuery(Objects.equals(current, queryString) ? null : current, settings);
    }

    Reader reader(InputStream stream) throws IOException {
        return new BodyReader(stream, charset(), settings.lenient());
    }

    private Charset charset() {
        return Objects.requireNonNullElse(type.charset("the request"), settings.charset());
    }

    /** Returns the first field or other part of a name as text, or null if there is none. */
    @Nullable
    String partText(String name) throws IOException {
        for (FormPart part : parts()) {
            if (part.name().equals(name)) {
                return TextDecoder.document(part.bytes(), part.type(), part.place(), settings);
            }
        }
        return fields().getFirst(name);
    }

    private List<String> asTheContainerHasIt(String name, List<String> values) {
        String[] theirs = request.getParameterValues(name);
        return theirs == null || theirs.length < values.size()
                ? values
                : new ArrayList<>(Arrays.asList(theirs).subList(0, values.size()));
    }

    /** Returns the fields of a form body. The caller must not change them. */
    public MultiValueMap<String, String> fields() {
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
        if (type.isMultipartForm()) {
            fields();
        }
        return parts;
    }

    private boolean hasFields() {
        return type.isForm() || (type.isMultipartForm() && settings.multipart());
    }

    private MultiValueMap<String, String> readFields() throws IOException {
        MultiValueMap<String, String> read = new LinkedMultiValueMap<>();
        if (!hasFields()) {
            return read;
        }
        int room = settings.parameters();
        for (List<String> values : query().values()) {
            room -= values.size();
        }
        if (type.isMultipartForm()) {
            read = readMultipart(room);
        } else if (settings.enabled()) {
            Charset charset = charset(); // An unknown one is refused before anything is read.
            read = FormParser.parse(body.keep(), charset, "form", room, settings);
        }
        if (containerKnowsMore() || body.isTaken()) {
            addFromContainer(read, query());
        }
        return read;
    }

    private MultiValueMap<String, String> readMultipart(int room) throws IOException {
        if (body.wasRead()) {
            throw new IllegalStateException("The multipart body was already read as bytes, so its parts are gone");
        }
        body.markParsedAsMultipart();
        MultipartForm form = MultipartForm.read(request, type, charset(), room, settings);
        MultipartRequest readyMade =
                isMock(request) ? WebUtils.getNativeRequest(request, MultipartRequest.class) : null;
        if (readyMade != null) {
            form.addFilesOf(readyMade);
        }
        parts = form.parts();
        return settings.enabled() ? form.fields() : new LinkedMultiValueMap<>();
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
    private void addFromContainer(MultiValueMap<String, String> target, MultiValueMap<String, String> others) {
        request.getParameterMap().forEach((name, values) -> {
            int known = target.getOrDefault(name, List.of()).size()
                    + others.getOrDefault(name, List.of()).size();
            boolean part = parts.stream().anyMatch(each -> each.name().equals(name));
            for (int i = known; i < values.length && !part; i++) {
                if (!settings.lenient() && body.isTaken() && values[i].indexOf(StrictText.REPLACEMENT) >= 0) {
                    throw ClientError.badRequest(
                            "The form parameter " + Quoted.of(name) + " is not text in the request's charset");
                }
                target.add(name, values[i]);
            }
        });
    }
}
