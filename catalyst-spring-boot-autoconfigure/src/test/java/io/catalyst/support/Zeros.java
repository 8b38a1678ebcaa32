package io.catalyst.support;

import java.io.InputStream;
import java.util.Arrays;

/** A stream of any length that needs no memory. */
public class Zeros extends InputStream {

    private long left;

    public Zeros(long length) {
        this.left = length;
    }

    @Override
    public int read() {
        return read(new byte[1], 0, 1) < 0 ? -1 : 0;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count = (int) Math.min(left, length);
        Arrays.fill(target, offset, offset + count, (byte) 0);
        left -= count;
        return count == 0 && length > 0 ? -1 : count;
    }
}
