package io.catalyst.internal.input;

import io.catalyst.internal.text.CharsetNames;
import java.nio.charset.Charset;
import org.springframework.http.HttpStatus;

/**
 * How requests are read.
 *
 * @param enabled false if the container decodes parameters
 * @param lenient whether malformed text is replaced instead of refused
 * @param multipart whether the container parses multipart bodies
 */
public record InputSettings(
        boolean enabled, Charset charset, boolean lenient, int bufferedBody, int parameters, boolean multipart) {

    /** Returns what decodes input that names no charset. */
    Charset decoding() {
        return CharsetNames.forDecoding(charset);
    }

    /** Returns the settings for a look at a query that must not fail. */
    public InputSettings tolerant() {
        return new InputSettings(true, charset, true, 0, Integer.MAX_VALUE, false);
    }

    ClientError bodyTooLarge() {
        return new ClientError(
                HttpStatus.CONTENT_TOO_LARGE,
                "The request body is larger than catalyst.limits.buffered-body (" + bufferedBody + " bytes)",
                null);
    }

    ClientError tooManyParameters() {
        return ClientError.badRequest(
                "The request has more than catalyst.limits.parameters (" + parameters + ") parameters");
    }
}
