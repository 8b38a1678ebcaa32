package io.catalyst.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A part with a type of its own and no file name. It is data, but also a parameter if it turns out to be text. */
final class TypedPart implements Parameters.Value {

    private final FormPart part;
    private final Charset formCharset;
    private final InputSettings settings;
    private final boolean fits;
    private @Nullable String text;
    private @Nullable ClientError failure;

    /** Takes whether {@code catalyst.limits.buffered-body} has room for it. */
    TypedPart(FormPart part, Charset formCharset, InputSettings settings, boolean fits) {
        this.part = part;
        this.formCharset = formCharset;
        this.settings = settings;
        this.fits = fits;
    }

    @Override
    public String text() {
        if (!isListed()) {
            throw Objects.requireNonNull(failure);
        }
        return Objects.requireNonNull(text);
    }

    @Override
    public boolean isListed() {
        if (text == null && failure == null) {
            try {
                text = decode();
            } catch (ClientError notText) {
                failure = notText;
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return text != null;
    }

    private String decode() throws IOException {
        if (!fits) {
            throw settings.bodyTooLarge();
        }
        if (part.isEncoded()) {
            throw ClientError.unsupported(StringUtils.capitalize(part.place())
                    + " has a Content-Encoding or Content-Transfer-Encoding, so it is not text");
        }
        // Never lenient: replacing would make text of any image.
        InputSettings strict = new InputSettings(true, formCharset, false, 0, 0, true);
        return part.type().isJson()
                ? TextDecoder.document(part.bytes(), part.type(), part.place(), strict)
                : TextDecoder.decode(part.bytes(), 0, formCharset, part.place(), strict);
    }
}
