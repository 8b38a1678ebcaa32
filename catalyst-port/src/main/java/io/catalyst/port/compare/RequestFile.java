package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import tools.jackson.core.JacksonException;

/** Opens a file of requests, and tells its compression, charset and format from its first bytes. */
final class RequestFile {
    private static final int LOOK_AHEAD = 4096;

    private RequestFile() {}

    static void read(Path file, Requests requests) {
        // Unlike a channel, this stream also reads a pipe.
        try (InputStream raw = new BufferedInputStream(new FileInputStream(file.toFile()));
                InputStream in = isGzip(raw) ? new BufferedInputStream(new GZIPInputStream(raw)) : raw) {
            byte[] start = peek(in, LOOK_AHEAD);
            Charset marked = Text.byteOrderMark(start);
            Charset charset = marked != null ? marked : unmarked(start);
            if (marked != null) {
                in.skipNBytes("\uFEFF".getBytes(marked).length);
            }
            if (new String(peek(in, LOOK_AHEAD), charset).stripLeading().startsWith("{")) {
                HarFile.read(new InputStreamReader(in, charset.newDecoder()), requests);
            } else if (charset.equals(UTF_8)) {
                // A log holds whatever bytes clients sent, so they are not decoded.
                LogFile.read(new InputStreamReader(in, ISO_8859_1), UnaryOperator.identity(), requests);
            } else {
                LogFile.read(new InputStreamReader(in, charset.newDecoder()), Text::toOctets, requests);
            }
        } catch (IOException | JacksonException ex) {
            throw new CompareException("Cannot read " + file, ex);
        }
    }

    private static boolean isGzip(InputStream in) throws IOException {
        return Arrays.equals(peek(in, 2), new byte[] {0x1F, (byte) 0x8B});
    }

    /** ASCII in UTF-16 has a zero in every other byte. */
    private static Charset unmarked(byte[] start) {
        if (start.length < 4 || (start[0] == 0) == (start[1] == 0)) {
            return UTF_8;
        }
        return start[0] == 0 ? UTF_16BE : UTF_16LE;
    }

    private static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] bytes = in.readNBytes(length);
        in.reset();
        return bytes;
    }
}
