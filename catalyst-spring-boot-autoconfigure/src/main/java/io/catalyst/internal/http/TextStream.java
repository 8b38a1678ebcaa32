package io.catalyst.internal.http;

import io.catalyst.internal.text.StrictText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/** Encodes a text that comes in pieces as if it were whole: one byte order mark, and no split character. */
final class TextStream {

    private final Charset charset;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Writer encoder;
    private String heldBack = "";

    TextStream(Charset charset) {
        this.charset = charset;
        this.encoder = new OutputStreamWriter(bytes, charset.newEncoder());
    }

    byte[] encode(String piece) throws IOException {
        String text = heldBack + piece;
        boolean split = !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
        String whole = split ? text.substring(0, text.length() - 1) : text;
        StrictText.check(whole, charset);
        heldBack = text.substring(whole.length());
        encoder.write(whole);
        encoder.flush();
        return drain();
    }

    /** Returns what a stateful charset needs at the end. */
    byte[] finish() throws IOException {
        StrictText.check(heldBack, charset);
        encoder.close();
        return drain();
    }

    private byte[] drain() {
        byte[] drained = bytes.toByteArray();
        bytes.reset();
        return drained;
    }
}
