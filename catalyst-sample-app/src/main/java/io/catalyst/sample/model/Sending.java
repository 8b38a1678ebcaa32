package io.catalyst.sample.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tells a form that arrives twice from one that is filled in twice. */
final class Sending {
    private Sending() {}

    /**
     * Returns a value for a unique column. The content counts too, since a browser's Back button may keep the key.
     *
     * @param key is random for each page that shows the form. With none, every sending is a new one
     */
    static UUID of(@Nullable String key, Object... content) {
        return key == null ? UUID.randomUUID() : UUID.nameUUIDFromBytes((key + List.of(content)).getBytes(UTF_8));
    }
}
