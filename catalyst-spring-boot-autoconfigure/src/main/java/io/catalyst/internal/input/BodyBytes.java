package io.catalyst.internal.input;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.Assert;

/** The bytes of a request's body: streamed once, or kept and read any number of times. */
public final class BodyBytes {

    private static final int LARGEST_CHUNK = 1 << 20;

    private final InputSettings settings;
    private final Supplier<TomcatLimits> limits;
    private HttpServletRequest source;
    private @Nullable KeptBytes kept;
    private @Nullable PeekedBody peeked;
    private @Nullable InputStream stream;
    private boolean streamedAny;
    private @Nullable RuntimeException failure;
    private @Nullable Consumer<byte[]> observer;

    BodyBytes(HttpServletRequest source, HeaderValue type, InputSettings settings) {
        this.limits = () -> TomcatLimits.ofBody(source, type);
        this.source = source;
        this.settings = settings;
    }

    /** Reads from now on through the outermost wrapper, so that a filter which decompresses or caches has its say. */
    void readThrough(HttpServletRequest outermost) {
        this.source = outermost;
    }

    /** Shows what was read so far, and from now on each piece that is read. */
    public void observe(Consumer<byte[]> observer) {
        this.observer = observer;
        if (kept != null && kept.length() > 0) {
            observer.accept(new ReplayedBody(kept).readAllBytes());
        }
    }

    /** Returns the stream of the source, through the observer if there is one. */
    private InputStream observed(InputStream in) {
        Consumer<byte[]> each = observer;
        return each == null
                ? in
                : new InputStream() {
                    @Override
                    public int read() throws IOException {
                        byte[] one = new byte[1];
                        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
                    }

                    @Override
                    public int read(byte[] target, int offset, int length) throws IOException {
                        int count = in.read(target, offset, length);
                        if (count > 0) {
                            each.accept(Arrays.copyOfRange(target, offset, offset + count));
                        }
                        return count;
                    }
                };
    }

    /** Returns the whole body. The caller must not change it. */
    public byte[] all() {
        return held().whole();
    }

    /** Returns the whole body as it is held. */
    KeptBytes held() {
        KeptBytes bytes = keep();
        if (isTaken()) {
            throw new IllegalStateException("The request body was already read from the servlet request");
        }
        return bytes;
    }

    /** Returns what there still is of the body. */
    KeptBytes keep() {
        if (kept != null) {
            return kept;
        }
        if (failure == null) {
            try {
                kept = load();
                return kept;
            } catch (ClientError error) {
                failure = error;
            }
        }
        throw failure;
    }

    private KeptBytes load() {
        if (stream != null) {
            throw new IllegalStateException("The request body was already streamed by read()");
        }
        long declared = source.getContentLengthLong();
        int most = largest();
        if (declared > most) {
            throw tooLarge();
        }
        try {
            KeptBytes bytes =
                    KeptBytes.read(observed(peeked != null ? peeked : source.getInputStream()), declared, most);
            if (bytes.length() > most) {
                throw tooLarge();
            }
            return bytes;
        } catch (IOException cut) {
            throw cutShort(cut);
        }
    }

    private int largest() {
        return limits.get().lower(settings.bufferedBody());
    }

    private ClientError tooLarge() {
        return largest() < settings.bufferedBody() ? limits.get().formTooLarge(null) : settings.bodyTooLarge();
    }

    private static ClientError cutShort(IOException cause) {
        return new ClientError(HttpStatus.BAD_REQUEST, "The request body is cut short or badly framed", cause);
    }

    /** Returns whether something else, such as the container's own form parser, got to the body first. */
    boolean isTaken() {
        return kept != null && kept.length() == 0 && source.getContentLengthLong() > 0;
    }

    /** Returns whether the body has no bytes. It may wait for the first, which the container's parsers then miss. */
    boolean isEmpty() {
        if (!wasRead() && peeked == null && failure == null) {
            try {
                ServletInputStream in = source.getInputStream();
                int first = in.read();
                if (first < 0) {
                    markEmpty();
                } else {
                    peeked = new PeekedBody(first, in);
                }
            } catch (IOException cut) {
                throw cutShort(cut);
            }
        }
        return kept != null ? kept.length() == 0 : stream != null && !streamedAny;
    }

    void markEmpty() {
        kept = new KeptBytes(new byte[0]);
        failure = null;
    }

    /** Returns the body from its start if some of it was taken from the servlet request, else null. */
    @Nullable
    ServletInputStream replay() {
        return kept != null ? new ReplayedBody(kept) : peeked;
    }

    boolean wasRead() {
        return kept != null || stream != null;
    }

    void markParsedAsMultipart() {
        failure = new IllegalStateException("The request body was already parsed as multipart; read its parts instead");
    }

    public byte[] read(int max) throws IOException {
        Assert.isTrue(max > 0, "max must be positive");
        if (stream == null) {
            boolean untouched = failure instanceof ClientError && source.getContentLengthLong() > largest();
            if (failure != null && !untouched) {
                throw failure;
            }
            stream = kept != null
                    ? new ReplayedBody(held())
                    : observed(peeked != null ? peeked : source.getInputStream());
        }
        try {
            byte[] chunk = nextChunk(stream, max);
            streamedAny |= chunk.length > 0;
            return chunk;
        } catch (IOException cut) {
            throw cutShort(cut);
        }
    }

    private byte[] nextChunk(InputStream in, int max) throws IOException {
        if (max > LARGEST_CHUNK) { // Grows with what comes, and not past what may be held.
            return in.readNBytes(Math.min(max, Math.max(LARGEST_CHUNK, settings.bufferedBody())));
        }
        byte[] chunk = new byte[max];
        int length = in.readNBytes(chunk, 0, max);
        return length == max ? chunk : Arrays.copyOf(chunk, length);
    }
}
