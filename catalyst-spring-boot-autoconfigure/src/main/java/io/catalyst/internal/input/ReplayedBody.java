package io.catalyst.internal.input;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A body that is already in memory. */
final class ReplayedBody extends ServletInputStream {

    private final KeptBytes source;
    private final List<byte[]> pieces;
    private int piece;
    private int inPiece;
    private int position;
    private int mark;

    ReplayedBody(KeptBytes source) {
        this.source = source;
        this.pieces = source.pieces();
    }

    /** Returns the bytes if none has been read, else null. */
    @Nullable
    KeptBytes untouched() {
        return position == 0 ? source : null;
    }

    /** Returns the piece that has the next byte. There must be one. */
    private byte[] current() {
        while (inPiece >= pieces.get(piece).length) {
            inPiece -= pieces.get(piece++).length;
        }
        return pieces.get(piece);
    }

    @Override
    public int read() {
        if (isFinished()) {
            return -1;
        }
        byte[] bytes = current();
        position++;
        return bytes[inPiece++] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (isFinished()) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, available());
        int done = 0;
        while (done < count) {
            byte[] bytes = current();
            int step = Math.min(count - done, bytes.length - inPiece);
            System.arraycopy(bytes, inPiece, target, offset + done, step);
            inPiece += step;
            done += step;
        }
        position += count;
        return count;
    }

    /** Copies once, where the JDK, which does not know the length, copies twice. */
    @Override
    public byte[] readNBytes(int most) {
        Assert.isTrue(most >= 0, "The length must not be negative");
        byte[] bytes = new byte[Math.min(most, available())];
        return read(bytes, 0, bytes.length) > 0 ? bytes : new byte[0];
    }

    @Override
    public byte[] readAllBytes() {
        return readNBytes(available());
    }

    /** Spring wraps a stream that has no mark, which would hide the two methods above. */
    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int limit) {
        mark = position;
    }

    @Override
    public void reset() {
        piece = 0;
        inPiece = mark;
        position = mark;
    }

    @Override
    public int available() {
        return source.length() - position;
    }

    @Override
    public boolean isFinished() {
        return available() == 0;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        try {
            listener.onDataAvailable();
            listener.onAllDataRead();
        } catch (IOException failure) {
            listener.onError(failure);
        }
    }
}
