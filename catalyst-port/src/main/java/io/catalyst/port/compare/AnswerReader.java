package io.catalyst.port.compare;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Reads one answer of HTTP/1, and fails unless it is whole. */
final class AnswerReader {
    private static final int LONGEST_HEAD = 1024 * 1024;
    private static final Pattern STATUS = Pattern.compile("HTTP/1\\.[01] +([1-9][0-9]{2})(?![0-9])");

    private final InputStream in;
    private int room = LONGEST_HEAD;

    AnswerReader(InputStream in) {
        this.in = in;
    }

    Answer read(Request request, BaseUrl base) throws IOException {
        int status;
        Map<String, String> headers;
        do {
            String line = line();
            Matcher start = STATUS.matcher(line);
            if (!start.lookingAt()) {
                throw new IOException("the answer is not HTTP: " + Text.excerpt(line, 0));
            }
            status = Integer.parseInt(start.group(1));
            headers = headers();
        } while (status < 200 && status != 101);
        boolean empty = request.method().equals("HEAD") || status == 101 || status == 204 || status == 304;
        InputStream framed = empty ? InputStream.nullInputStream() : framed(headers);
        try (InputStream decoded = decoded(framed, headers.getOrDefault("content-encoding", ""))) {
            Body body = Body.read(decoded, base);
            // Inflating can end before the last chunk.
            framed.transferTo(OutputStream.nullOutputStream());
            return new Answer(status, headers, body);
        }
    }

    private Map<String, String> headers() throws IOException {
        Map<String, String> headers = new HashMap<>();
        String name = "";
        for (String line = line(); !line.isEmpty(); line = line()) {
            boolean folded = line.startsWith(" ") || line.startsWith("\t");
            int colon = folded ? -1 : line.indexOf(':');
            if (!folded && colon < 0) {
                throw new IOException("the answer has a header with no colon: " + Text.excerpt(line, 0));
            }
            name = folded ? name : line.substring(0, colon).strip().toLowerCase(Locale.ROOT);
            headers.merge(
                    name, line.substring(colon + 1).strip(), (first, next) -> first + (folded ? " " : ", ") + next);
        }
        return headers;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw cutOff();
            }
            if (--room < 0) {
                throw new IOException("the answer's headers are longer than 1 MB");
            }
            line.append((char) c);
        }
        return Text.fromOctets(line.toString()).stripTrailing();
    }

    private InputStream framed(Map<String, String> headers) throws IOException {
        if (headers.getOrDefault("transfer-encoding", "")
                .toLowerCase(Locale.ROOT)
                .endsWith("chunked")) {
            return new Framed(0, true);
        }
        String length = headers.get("content-length");
        return length != null ? new Framed(length(length.split(",", 2)[0], 10), false) : in;
    }

    private static long length(String text, int radix) throws IOException {
        if (!text.strip().matches(radix == 16 ? "0*\\p{XDigit}{1,15}" : "0*[0-9]{1,18}")) {
            throw new IOException("the answer has a bad length: " + Text.excerpt(text, 0));
        }
        return Long.parseLong(text.strip(), radix);
    }

    private static InputStream decoded(InputStream framed, String encoding) throws IOException {
        PushbackInputStream body = new PushbackInputStream(framed) {
            @Override
            public int available() {
                // GZIPInputStream looks for a further member only if there seems to be more.
                return 1;
            }
        };
        int first = body.read();
        if (first < 0) {
            return InputStream.nullInputStream();
        }
        body.unread(first);
        return switch (encoding.toLowerCase(Locale.ROOT)) {
            case "gzip", "x-gzip" -> new GZIPInputStream(body);
            case "deflate" -> new InflaterInputStream(body);
            case "", "identity" -> body;
            default -> throw new IOException("cannot decode the Content-Encoding " + Text.excerpt(encoding, 0));
        };
    }

    private static EOFException cutOff() {
        return new EOFException("the answer was cut off");
    }

    /** A body of a stated length, or of chunks. */
    private final class Framed extends InputStream {
        private long left;
        private boolean moreChunks;
        private boolean started;

        Framed(long length, boolean chunked) {
            this.left = length;
            this.moreChunks = chunked;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (left == 0 && moreChunks) {
                room = LONGEST_HEAD;
                if (started && !line().isEmpty()) {
                    throw new IOException("the answer has a chunk that is longer than it says");
                }
                started = true;
                left = length(line().split(";", 2)[0], 16);
                moreChunks = left > 0;
            }
            if (left == 0) {
                return -1;
            }
            int count = in.read(buffer, offset, (int) Math.min(length, left));
            if (count < 0) {
                throw cutOff();
            }
            left -= count;
            return count;
        }
    }
}
