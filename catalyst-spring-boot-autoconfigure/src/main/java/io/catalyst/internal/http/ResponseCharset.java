package io.catalyst.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.input.HeaderValue;
import io.catalyst.internal.text.StrictText;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.Assert;

/** Chooses the charset of one response, and names it in the content type. */
public final class ResponseCharset {

    private final Lifetime lifetime;
    private final HttpSettings settings;
    private @Nullable Charset charset;
    private ContentTypes types;
    private boolean chosen;

    /** The content type as an action gave it, and as the container then had it. */
    private @Nullable String stated;

    private @Nullable String statedAs;

    ResponseCharset(Lifetime lifetime, HttpSettings settings) {
        this.lifetime = lifetime;
        this.settings = settings;
        this.types = settings.contentTypes();
        this.charset = settings.input().enabled() ? settings.input().charset() : null;
    }

    public @Nullable Charset get() {
        return charset;
    }

    public void set(@Nullable Charset charset) {
        Assert.state(!lifetime.response().isCommitted(), "The encoding cannot change once the headers are sent");
        Assert.isTrue(charset == null || charset.canEncode(), () -> "Java cannot encode text in " + charset);
        this.charset = charset;
        this.chosen = true;
        String type = lifetime.response().getContentType();
        if (charset != null && (type == null || type.equals(statedAs))) {
            // A filter may have forced a charset, which the container adds to any type.
            lifetime.response().setCharacterEncoding((String) null);
            if (stated != null && type != null) {
                state(stated);
            }
        }
    }

    void encodable(Pattern pattern) {
        this.types = new ContentTypes(pattern);
    }

    /** Sets the content type. Throws {@link IllegalArgumentException} for a malformed one or an unknown charset. */
    void state(String contentType) {
        types.of(contentType);
        if (lifetime.response().getContentType() != null) {
            lifetime.response().setContentType(null); // The container would keep the old type's charset.
        }
        lifetime.response().setContentType(contentType);
        stated = contentType;
        statedAs = lifetime.response().getContentType();
    }

    boolean applies() {
        String type = lifetime.response().getContentType();
        return type != null && applies(types.of(type));
    }

    private boolean applies(ContentTypes.Facts type) {
        if (charset == null
                || !type.encodable()
                || (type.charset() != null && !type.charset().equals(charset))) {
            return false;
        }
        String compression = lifetime.response().getHeader(HttpHeaders.CONTENT_ENCODING);
        return compression == null || compression.equalsIgnoreCase("identity");
    }

    /** Completes the content type for bytes, and returns the charset that any text among them is taken to be in. */
    Charset labelBytes(String defaultType) {
        String type = typeOr(defaultType);
        ContentTypes.Facts facts = types.of(type);
        if (charset != null && facts.charset() == null && applies(facts)) {
            label(type, charset);
        }
        return facts.charset() != null
                ? facts.charset()
                : Objects.requireNonNullElse(charset, settings.input().charset());
    }

    /** Completes the content type for a text, or the first piece of one, and returns the charset to encode it in. */
    Charset labelText(String text) {
        String type = typeOr(MediaType.TEXT_PLAIN_VALUE);
        ContentTypes.Facts facts = types.of(type);
        if (facts.charset() != null) {
            return facts.charset();
        }
        if (charset == null) {
            return settings.input().enabled() ? settings.input().charset() : containersCharset(type, facts);
        }
        Charset used = settings.negotiate() && !chosen && facts.encodable() ? negotiate(text, charset) : charset;
        // Clients take unlabelled JSON and the like for UTF-8, so any other charset is named there too.
        if (applies(facts) || !used.equals(UTF_8)) {
            label(type, used);
        }
        return used;
    }

    /** Readies the response for text that Spring's converter will encode, since that would put ? for what it cannot. */
    public void check(String text, @Nullable MediaType entityType) {
        if (entityType != null) {
            StrictText.check(text, Objects.requireNonNullElse(entityType.getCharset(), UTF_8));
            return;
        }
        // Spring negotiates the type unless one is set, and takes UTF-8.
        boolean springs = lifetime.response().getContentType() == null && (charset == null || charset.equals(UTF_8));
        StrictText.check(text, springs ? UTF_8 : labelText(text));
    }

    /** Keeps the servlet's own writer from falling back to ISO-8859-1. */
    void beforeWriter() {
        boolean labelled = HeaderValue.parse(lifetime.response().getContentType())
                .parameters()
                .containsKey("charset");
        if (charset != null
                && !labelled
                && (chosen
                        || ISO_8859_1
                                .name()
                                .equalsIgnoreCase(lifetime.response().getCharacterEncoding()))) {
            lifetime.response().setCharacterEncoding(charset.name());
        }
    }

    private Charset containersCharset(String type, ContentTypes.Facts facts) {
        Charset used = facts.encodable() ? Charset.forName(lifetime.response().getCharacterEncoding()) : UTF_8;
        if (facts.encodable() && !chosen) {
            label(type, used); // As the container's own writer would.
        }
        return used;
    }

    private Charset negotiate(String text, Charset preferred) {
        lifetime.response().addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_CHARSET);
        String accepted = String.join(",", Collections.list(lifetime.request().getHeaders(HttpHeaders.ACCEPT_CHARSET)));
        if (accepted.isBlank()) {
            return preferred;
        }
        return AcceptCharset.rank(accepted, preferred).stream()
                .filter(candidate -> StrictText.fits(text, candidate))
                .findFirst()
                .orElseThrow(() -> new ClientError(
                        HttpStatus.NOT_ACCEPTABLE,
                        "No charset of the Accept-Charset header can hold the response",
                        null));
    }

    private String typeOr(String defaultType) {
        String type = lifetime.response().getContentType();
        if (type == null) {
            lifetime.response().setContentType(defaultType);
        }
        return type != null ? type : defaultType;
    }

    private void label(String type, Charset used) {
        lifetime.response().setContentType(type + ";charset=" + used.name());
    }
}
