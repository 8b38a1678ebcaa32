package io.catalyst.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bytes in the pieces in which they were read, so that a large body is held once and grows only as it arrives. */
final class KeptBytes {

    private static final int PIECE = 8192;

    private final int length;
    private List<byte[]> pieces;

    KeptBytes(byte[] bytes) {
        this(List.of(bytes), bytes.length);
    }

    private KeptBytes(List<byte[]> pieces, int length) {
        this.pieces = pieces;
        this.length = length;
    }

    /** Reads to the end, or to one byte past the most. The expected length is only a guess: a filter may inflate it. */
    static KeptBytes read(InputStream in, long expected, int most) throws IOException {
        List<byte[]> pieces = new ArrayList<>(1);
        int length = 0;
        int size = expected >= 0 && expected < PIECE ? (int) expected + 1 : PIECE;
        while (length <= most) {
            byte[] piece = new byte[Math.min(size - 1, most - length) + 1];
            int count = in.readNBytes(piece, 0, piece.length);
            length = Math.addExact(length, count);
            pieces.add(count == piece.length ? piece : Arrays.copyOf(piece, count));
            if (count < piece.length) {
                break;
            }
            size = PIECE;
        }
        return new KeptBytes(pieces, length);
    }

    int length() {
        return length;
    }

    boolean isLarge() {
        return length > PIECE;
    }

    List<byte[]> pieces() {
        return pieces;
    }

    /** Returns the bytes in one array, which the caller must not change. */
    byte[] whole() {
        if (pieces.size() > 1) {
            pieces = List.of(new ReplayedBody(this).readAllBytes());
        }
        return pieces.get(0);
    }
}
