package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.Quoted;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/**
 * A body or part that body advice reads as it was sent. What the advice hands on is limited and decoded, as
 * {@link ConverterInput} does where there is no advice.
 */
public final class AdvisedInput {
    private final HttpServletRequest request;
    private final RequestContent content;
    private final Class<?> wanted;
    private final KeptBytes sent;

    /** Null for the whole body. */
    private final @Nullable String part;

    /** The Content-Type as the advice first sees it. */
    private final @Nullable String shownType;

    private AdvisedInput(
            HttpServletRequest request,
            RequestContent content,
            Class<?> wanted,
            KeptBytes sent,
            @Nullable String part,
            @Nullable String shownType) {
        this.request = request;
        this.content = content;
        this.wanted = wanted;
        this.sent = sent;
        this.part = part;
        this.shownType = shownType;
    }

    /** Returns null for a body that is empty or is not held in memory, and so is not decoded ahead of any advice. */
    public static @Nullable AdvisedInput ofBody(HttpServletRequest request, RequestContent content, Class<?> wanted) {
        if (InputStreamSource.class.isAssignableFrom(wanted)
                || content.type().value().startsWith("multipart/")
                || content.hasNoBody()
                || content.body().keep().length() == 0) {
            return null;
        }
        KeptBytes sent = content.body().held();
        HttpServletRequest input = ConverterInput.asSent(request, sent);
        String shown = new ServletServerHttpRequest(input).getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
        return new AdvisedInput(input, content, wanted, sent, null, shown);
    }

    /** Returns null for a part that is absent or stays a stream. */
    public static @Nullable AdvisedInput ofPart(
            HttpServletRequest request, RequestContent content, String name, Class<?> wanted) throws IOException {
        MultipartHttpServletRequest multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        if (multipart == null
                || !content.type().isMultipartForm()
                || InputStreamSource.class.isAssignableFrom(wanted)) {
            return null;
        }
        InputStreamSource source = content.partSource(name);
        if (source == null) {
            return null;
        }
        HttpHeaders shown = multipart.getMultipartHeaders(name);
        String type =
                shown != null ? shown.getFirst(HttpHeaders.CONTENT_TYPE) : multipart.getMultipartContentType(name);
        try (InputStream in = source.getInputStream()) {
            return new AdvisedInput(request, content, wanted, new KeptBytes(in.readAllBytes()), name, type);
        }
    }

    /** Returns the request from which the advice reads. */
    public HttpServletRequest request() {
        return request;
    }

    /** Returns what a converter may read of the message that the advice has handed on. */
    public HttpInputMessage decode(HttpInputMessage handed) throws IOException {
        // An upload may be larger than a body, under limits of its own.
        int most = Math.max(content.settings().bufferedBody(), sent.length());
        InputStream in = handed.getBody();
        KeptBytes same = in instanceof ReplayedBody replayed ? replayed.untouched() : null;
        KeptBytes bytes = same != null ? same : KeptBytes.read(in, sent.length(), most);
        if (bytes.length() > most) {
            throw content.settings().bodyTooLarge();
        }
        HttpHeaders headers = HttpHeaders.copyOf(handed.getHeaders());
        String stated = headers.getFirst(HttpHeaders.CONTENT_TYPE);
        boolean sameType = Objects.equals(stated, shownType);
        // Spring adds a charset to a body's type, which would pass for one that the client had declared.
        HeaderValue type = sameType && part == null ? content.type() : HeaderValue.parse(stated);
        boolean plain = part == null
                && ConverterInput.isText(type, wanted)
                && PlainUtf8.holds(
                        bytes,
                        type,
                        wanted,
                        Compression.named(headers.getFirst(HttpHeaders.CONTENT_ENCODING)),
                        content.settings());
        byte[] utf8 = null;
        if (part != null) {
            utf8 = partInUtf8(part, bytes.whole(), type, sameType);
        } else if (!plain && wanted != byte[].class) {
            utf8 = bodyInUtf8(bytes.whole(), type, compressionOf(bytes.whole(), headers));
        }
        if (plain || utf8 != null) {
            headers.set(HttpHeaders.CONTENT_TYPE, type.withCharset(UTF_8));
        }
        KeptBytes body = utf8 != null ? new KeptBytes(utf8) : bytes;
        headers.setContentLength(body.length());
        return new Message(new ReplayedBody(body), headers);
    }

    /** Advice that inflates a body seldom removes its Content-Encoding, so that counts only for the bytes as sent. */
    private Compression compressionOf(byte[] bytes, HttpHeaders headers) {
        return Compression.named(
                Arrays.equals(bytes, sent.whole()) ? headers.getFirst(HttpHeaders.CONTENT_ENCODING) : null);
    }

    /** Returns null for a body that is not read as text. */
    private byte @Nullable [] bodyInUtf8(byte[] bytes, HeaderValue type, Compression compression) {
        InputSettings settings = content.settings();
        if (ConverterInput.isText(type, wanted)) {
            type.charset("the request"); // An unknown charset is refused in the same words as without advice.
            return checked(TextDecoder.body(bytes, type, compression, settings), type, TextDecoder.BODY);
        }
        if (type.isForm()) {
            return ConverterInput.inUtf8(
                    type.equals(content.type()) && Arrays.equals(bytes, sent.whole())
                            ? content.fields()
                            : FormParser.parseBody(
                                    bytes,
                                    type,
                                    compression,
                                    settings.parameters() - content.query().count(),
                                    settings));
        }
        if (compression.coding() != null) {
            compression.refuseSignature(bytes);
        }
        return null;
    }

    /** Returns null for a part that is not read as text. One that is as it was sent keeps the charset of its form. */
    private byte @Nullable [] partInUtf8(String name, byte[] bytes, HeaderValue type, boolean sameType)
            throws IOException {
        if (!ConverterInput.isText(type, wanted)) {
            return null;
        }
        String known = sameType && Arrays.equals(bytes, sent.whole()) ? content.partText(name, false) : null;
        String place = "the part " + Quoted.of(name);
        return checked(
                known != null ? known : TextDecoder.document(bytes, type, place, content.settings()), type, place);
    }

    private byte[] checked(String text, HeaderValue type, String place) {
        return (wanted == String.class ? text : TextDecoder.data(text, type, place, content.settings()))
                .getBytes(UTF_8);
    }

    private record Message(InputStream getBody, HttpHeaders getHeaders) implements HttpInputMessage {}
}
