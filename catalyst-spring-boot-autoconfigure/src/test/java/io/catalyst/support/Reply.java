package io.catalyst.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketException;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A response, and whether it arrived whole. */
public record Reply(int status, HttpHeaders headers, byte[] bytes, boolean whole) {

    public static Reply read(InputStream socket, boolean expectsBody) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Reply reply = read(socket, expectsBody, body);
        return new Reply(reply.status, reply.headers, body.toByteArray(), reply.whole);
    }

    public static Reply read(InputStream socket, boolean expectsBody, OutputStream body) throws IOException {
        InputStream in = new BufferedInputStream(socket);
        int status = Integer.parseInt(line(in).split(" ")[1]);
        HttpHeaders headers = new HttpHeaders();
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
            headers.add(
                    line.substring(0, line.indexOf(':')),
                    line.substring(line.indexOf(':') + 1).trim());
        }
        try {
            if (expectsBody && status >= 200 && status != 204 && status != 304) {
                readBody(in, headers, body);
            }
            return new Reply(status, headers, new byte[0], true);
        } catch (EOFException | SocketException cut) {
            return new Reply(status, headers, new byte[0], false);
        }
    }

    private static void readBody(InputStream in, HttpHeaders headers, OutputStream body) throws IOException {
        if (headers.containsHeader("Transfer-Encoding")) {
            for (int size = Integer.parseInt(line(in), 16); size > 0; size = Integer.parseInt(line(in), 16)) {
                copy(in, size, body);
                line(in);
            }
        } else if (headers.getContentLength() >= 0) {
            copy(in, headers.getContentLength(), body);
        } else {
            in.transferTo(body);
        }
    }

    private static void copy(InputStream in, long length, OutputStream out) throws IOException {
        long left = length;
        while (left > 0) {
            byte[] piece = in.readNBytes((int) Math.min(left, 65_536));
            if (piece.length == 0) {
                throw new EOFException();
            }
            out.write(piece);
            left -= piece.length;
        }
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int b = in.read(); b != '\n'; b = in.read()) {
            if (b < 0) {
                throw new EOFException();
            }
            line.append((char) b);
        }
        return line.toString().trim();
    }

    public String text() {
        return new String(bytes, UTF_8);
    }

    public String header(String name) {
        return headers.containsHeader(name) ? String.join(", ", headers.get(name)) : null;
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes);
    }

    /** Returns the first cookie as a client would send it back. */
    public String cookie() {
        return headers.getFirst("Set-Cookie").split(";")[0];
    }

    /** Returns the status and the body. */
    @Override
    public String toString() {
        return (status + " " + text()).trim();
    }
}
