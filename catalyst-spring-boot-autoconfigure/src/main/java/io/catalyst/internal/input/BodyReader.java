package io.catalyst.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Streams a body as text, by the rules for one that is read whole. */
final class BodyReader extends Reader {

    private static final int LONGEST_MARK = 4;

    private final Reader text;
    private final Charset charset;
    private final Compression compression;

    BodyReader(InputStream body, Charset unmarked, boolean lenient, Compression compression) throws IOException {
        this.compression = compression;
        PushbackInputStream in = new PushbackInputStream(body, LONGEST_MARK);
        byte[] start = in.readNBytes(LONGEST_MARK);
        compression.refuseSignature(start);
        ByteOrderMark mark = ByteOrderMark.of(start);
        int skipped = mark == null ? 0 : mark.length();
        in.unread(start, skipped, start.length - skipped);
        this.charset = mark == null ? unmarked : mark.charset();
        this.text = lenient ? new InputStreamReader(in, charset) : new InputStreamReader(in, charset.newDecoder());
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        try {
            int count = text.read(target, offset, length);
            compression.refuseControls(CharBuffer.wrap(target, offset, Math.max(0, count)));
            return count;
        } catch (CharacterCodingException malformed) {
            throw compression.explain(TextDecoder.malformed("the request body", charset));
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
