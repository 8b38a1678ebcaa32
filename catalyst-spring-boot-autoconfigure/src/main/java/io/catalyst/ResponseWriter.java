package io.catalyst;

import java.io.Closeable;
import java.io.IOException;

/**
 * The open end of a streamed response: Catalyst's {@code write_fh}. It outlives its action and may be used from any
 * thread. Each write is flushed, and throws once the writer is closed, has timed out or has lost its client.
 */
public interface ResponseWriter extends Closeable {

    /** Sends text in the response's charset. */
    void writeEncoded(String text) throws IOException;

    /** Sends bytes as they are. */
    void write(byte[] bytes) throws IOException;

    /** Drops the connection, so that the client does not take what it got for the whole. */
    void abort(Throwable cause);

    /** Ends the response. Further calls do nothing. */
    @Override
    void close() throws IOException;
}
