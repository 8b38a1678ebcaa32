package io.catalyst.internal.http;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Counts the bytes of a body against its stated length. A server that compresses drops that length, and would end a
 * body that is too short in good order.
 */
final class CountedResponse extends HttpServletResponseWrapper {
    private long stated = -1;
    private long written;
    private @Nullable ServletOutputStream output;

    CountedResponse(HttpServletResponse response) {
        super(response);
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream own = super.getOutputStream();
        noteLength();
        output = output != null ? output : new Counting(own);
        return output;
    }

    @Override
    public void setContentLengthLong(long length) {
        super.setContentLengthLong(length);
        noteLength();
    }

    @Override
    public void setContentLength(int length) {
        setContentLengthLong(length);
    }

    @Override
    public void reset() {
        super.reset();
        output = null;
        stated = -1;
        written = 0;
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        written = 0;
    }

    private void noteLength() {
        if (!isCommitted()) {
            String length = getHeader(HttpHeaders.CONTENT_LENGTH);
            stated = length == null ? -1 : Long.parseLong(length.trim());
        }
    }

    /** Throws if too few bytes were written. It sends them first, so that the failure drops the connection. */
    void requireWhole() throws IOException {
        if (output != null && written < stated) {
            flushBuffer();
            throw new IOException("The body ended after " + written + " of its " + stated + " bytes");
        }
    }

    private final class Counting extends ServletOutputStream {
        private final ServletOutputStream own;

        Counting(ServletOutputStream own) {
            this.own = own;
        }

        @Override
        public void write(int b) throws IOException {
            own.write(b);
            written++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            own.write(bytes, offset, length);
            written += length;
        }

        /** Jetty encodes such text in the response's charset, so its bytes are not known. */
        @Override
        public void print(String text) throws IOException {
            own.print(text);
            stated = -1;
        }

        @Override
        public void flush() throws IOException {
            own.flush();
        }

        @Override
        public void close() throws IOException {
            if (written >= stated) {
                own.close();
            }
        }

        @Override
        public boolean isReady() {
            return own.isReady();
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            own.setWriteListener(listener);
        }
    }
}
