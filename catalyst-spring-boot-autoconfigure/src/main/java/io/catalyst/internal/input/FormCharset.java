package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.CharsetNames;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The charset of a form: the one that its Content-Type names, else that of its {@code _charset_} field, else the
 * application's.
 *
 * @param unknown the 415 for its values if a label was not understood. Its names are still read, as the application's
 */
record FormCharset(Charset charset, @Nullable Supplier<ClientError> unknown) {

    static final String FIELD = "_charset_";

    static FormCharset of(@Nullable String declared, @Nullable String field, InputSettings settings) {
        String label = declared != null ? declared : field;
        if (label == null || label.isBlank()) {
            return new FormCharset(settings.decoding(), null);
        }
        Charset charset = CharsetNames.forDecoding(label);
        if (charset == null) {
            String source = declared != null ? "The Content-Type of the request" : "The field " + FIELD;
            return new FormCharset(settings.decoding(), () -> ClientError.unknownCharset(source, label));
        }
        // A browser sends the form of a UTF-16 page as UTF-8.
        return new FormCharset(declared == null && charset.name().contains("UTF-16") ? UTF_8 : charset, null);
    }
}
