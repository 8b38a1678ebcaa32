package io.catalyst.internal.input;

import io.catalyst.internal.text.Quoted;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * Tells a body that is still compressed from one that a filter has inflated, since both have a Content-Encoding.
 *
 * @param coding the header, or null if there is none that means compression
 */
record Compression(@Nullable String coding) {

    static Compression of(HttpServletRequest request) {
        return named(request.getHeader(HttpHeaders.CONTENT_ENCODING));
    }

    static Compression named(@Nullable String header) {
        return new Compression(
                header == null || header.isBlank() || header.strip().equalsIgnoreCase("identity") ? null : header);
    }

    /** Throws for the signature of gzip or zstd, which starts no text, and with the header for that of zlib too. */
    void refuseSignature(byte[] bytes) {
        int first = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        int pair = first >>> 16;
        if (first >>> 8 == 0x1F8B08
                || first == 0x28B52FFD
                || (coding != null && (pair == 0x7801 || pair == 0x789C || pair == 0x78DA))) {
            throw refusal();
        }
    }

    /** Brotli and raw deflate have no signature, and some charsets decode any bytes, but not to text. */
    void refuseControls(CharSequence text) {
        if (coding != null
                && text.chars()
                        .anyMatch(c -> (c < ' ' && "\t\n\f\r\u001B".indexOf(c) < 0) || (c >= 0x80 && c <= 0x9F))) {
            throw refusal();
        }
    }

    /** Returns the better reason for a body that could not be read. */
    ClientError explain(ClientError failure) {
        return coding != null && failure.getStatusCode() == HttpStatus.BAD_REQUEST ? refusal() : failure;
    }

    private ClientError refusal() {
        return ClientError.unsupported("The request body is compressed, "
                + (coding == null
                        ? "though it has no Content-Encoding"
                        : "with the Content-Encoding " + Quoted.of(coding))
                + ". Send it uncompressed");
    }
}
