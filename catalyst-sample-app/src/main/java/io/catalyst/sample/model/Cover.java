package io.catalyst.sample.model;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** A cover image, with the type that its bytes show. What the client called it is not trusted. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Cover(String type, byte[] bytes) {

    private static final Map<String, String> SIGNATURES =
            Map.of("89504e47", "image/png", "ffd8ff", "image/jpeg", "47494638", "image/gif");

    /** Returns nothing unless the bytes start as a PNG, JPEG or GIF does. */
    public static Optional<Cover> of(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return SIGNATURES.entrySet().stream()
                .filter(signature -> start.startsWith(signature.getKey()))
                .map(signature -> new Cover(signature.getValue(), bytes))
                .findFirst();
    }
}
