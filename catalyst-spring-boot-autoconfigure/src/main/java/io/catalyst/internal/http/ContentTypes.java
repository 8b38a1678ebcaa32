package io.catalyst.internal.http;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Knows which content types take a charset. An application sends few types, so each is looked at once. */
public final class ContentTypes {

    private static final int MOST_REMEMBERED = 512;

    private final Pattern encodable;
    private final Map<String, Facts> known = new ConcurrentHashMap<>();

    record Facts(@Nullable Charset charset, boolean encodable) {}

    public ContentTypes(Pattern encodable) {
        this.encodable = encodable;
    }

    /** Throws {@link IllegalArgumentException} for a malformed type or an unknown charset. */
    Facts of(String contentType) {
        Facts facts = known.get(contentType);
        if (facts == null) {
            Headers.check(HttpHeaders.CONTENT_TYPE, contentType);
            MediaType type = MediaType.parseMediaType(contentType);
            String bare = type.getType() + "/" + type.getSubtype();
            facts = new Facts(type.getCharset(), encodable.matcher(bare).find());
            if (known.size() < MOST_REMEMBERED) {
                known.put(contentType, facts);
            }
        }
        return facts;
    }
}
