package io.catalyst.internal.input;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;

/** A body whose first byte was read, to learn that it has one, and comes again. */
final class PeekedBody extends ServletInputStream {

    private final ServletInputStream rest;

    /** Negative once it has been given. */
    private int first;

    PeekedBody(int first, ServletInputStream rest) {
        this.first = first;
        this.rest = rest;
    }

    @Override
    public int read() throws IOException {
        int next = first < 0 ? rest.read() : first;
        first = -1;
        return next;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (first < 0 || length == 0) {
            return rest.read(target, offset, length);
        }
        target[offset] = (byte) read();
        return 1;
    }

    @Override
    public boolean isFinished() {
        return first < 0 && rest.isFinished();
    }

    @Override
    public boolean isReady() {
        return first >= 0 || rest.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
        rest.setReadListener(listener);
    }
}
