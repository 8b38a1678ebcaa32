package io.catalyst.view;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.util.BufferRecycler;
import tools.jackson.core.util.ByteArrayBuilder;
import tools.jackson.core.util.JsonRecyclerPools;
import tools.jackson.databind.ObjectWriter;

/**
 * Writes a value as UTF-8. Jackson's default pool is one queue, which hands each thread the buffers that another core
 * last used. Here a thread comes back to its own, without a thread-local, which a virtual thread would fill each time.
 */
final class JsonBytes {

    private static final int SLOTS = 32;

    /** Keeps each slot on a cache line of its own. */
    private static final int SPACING = 16;

    private static final AtomicReferenceArray<@Nullable BufferRecycler> IDLE =
            new AtomicReferenceArray<>(SLOTS * SPACING);

    static {
        for (int i = 0; i < SLOTS; i++) {
            IDLE.set(i * SPACING, new BufferRecycler());
        }
    }

    private JsonBytes() {}

    /** Uses the mapper's pool if it is of another kind than the default, or if the thread's buffers are taken. */
    static byte[] of(ObjectWriter writer, @Nullable Object value) {
        int slot = (int) (Thread.currentThread().getId() & (SLOTS - 1)) * SPACING;
        BufferRecycler buffers =
                writer.generatorFactory()._getRecyclerPool() instanceof JsonRecyclerPools.ConcurrentDequePool
                        ? IDLE.getAndSet(slot, null)
                        : null;
        if (buffers == null) {
            return writer.writeValueAsBytes(value);
        }
        try {
            Output output = new Output(buffers);
            writer.writeValue(output, value);
            return output.bytes();
        } finally {
            IDLE.setRelease(slot, buffers);
        }
    }

    /** Lends Jackson the buffers. Most documents arrive in one piece, which is then copied only once. */
    private static final class Output extends OutputStream implements BufferRecycler.Gettable {

        private static final byte[] NOTHING = {};

        private final BufferRecycler buffers;
        private byte[] first = NOTHING;
        private @Nullable ByteArrayBuilder all;

        Output(BufferRecycler buffers) {
            this.buffers = buffers;
        }

        @Override
        public BufferRecycler bufferRecycler() {
            return buffers;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] piece, int offset, int length) {
            if (first.length == 0) {
                first = Arrays.copyOfRange(piece, offset, offset + length);
                return;
            }
            if (all == null) {
                all = new ByteArrayBuilder(buffers);
                all.write(first);
            }
            all.write(piece, offset, length);
        }

        byte[] bytes() {
            return all == null ? first : all.getClearAndRelease();
        }
    }
}
