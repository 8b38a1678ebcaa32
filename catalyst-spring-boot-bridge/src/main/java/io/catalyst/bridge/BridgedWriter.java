package io.catalyst.bridge;

import java.io.PrintWriter;
import java.io.Writer;

/** Tells its response of whatever may commit it. */
final class BridgedWriter extends Writer {

    /** The most that a charset makes of one. */
    static final int BYTES_PER_CHAR = 4;

    private final PrintWriter out;
    private final BridgedResponse response;

    private BridgedWriter(PrintWriter out, BridgedResponse response) {
        this.out = out;
        this.response = response;
    }

    static PrintWriter around(PrintWriter containers, BridgedResponse response) {
        return new PrintWriter(new BridgedWriter(containers, response)) {
            @Override
            public boolean checkError() {
                return super.checkError() || containers.checkError();
            }
        };
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        response.beforeWrite((long) length * BYTES_PER_CHAR);
        out.write(chars, offset, length);
    }

    @Override
    public void flush() {
        response.beforeCommit();
        out.flush();
    }

    @Override
    public void close() {
        response.beforeCommit();
        out.close();
    }
}
