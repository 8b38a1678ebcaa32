package io.catalyst.bridge;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells its response of whatever may commit it. */
final class BridgedStream extends ServletOutputStream {

    private final ServletOutputStream out;
    private final BridgedResponse response;

    BridgedStream(ServletOutputStream out, BridgedResponse response) {
        this.out = out;
        this.response = response;
    }

    @Override
    public void write(int value) throws IOException {
        response.beforeWrite(1);
        out.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        response.beforeWrite(length);
        out.write(bytes, offset, length);
    }

    /** The container may know the charset. */
    @Override
    public void print(@Nullable String text) throws IOException {
        response.beforeWrite((long) String.valueOf(text).length() * BridgedWriter.BYTES_PER_CHAR);
        out.print(text);
    }

    @Override
    public void flush() throws IOException {
        response.beforeCommit();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        response.beforeCommit();
        out.close();
    }

    @Override
    public boolean isReady() {
        return out.isReady();
    }

    @Override
    public void setWriteListener(WriteListener listener) {
        out.setWriteListener(listener);
    }
}
