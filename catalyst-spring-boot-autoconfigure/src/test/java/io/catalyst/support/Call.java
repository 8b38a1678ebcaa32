package io.catalyst.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A request that goes to the socket exactly as it is written, which no HTTP client allows. */
public final class Call {

    public static final String FORM = "application/x-www-form-urlencoded";

    private final int port;
    private final StringBuilder head = new StringBuilder();
    private final boolean expectsBody;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    public Call(int port, String line) {
        this.port = port;
        this.expectsBody = !line.startsWith("HEAD ");
        head.append(line).append(" HTTP/1.1\r\nHost: app.test\r\n");
    }

    public Call header(String name, Object value) {
        head.append(name).append(": ").append(value).append("\r\n");
        return this;
    }

    public Call body(String type, byte[] bytes) {
        body.writeBytes(bytes);
        return header("Content-Type", type).header("Content-Length", bytes.length);
    }

    public Call body(String type, String text) {
        return body(type, text.getBytes(UTF_8));
    }

    /** Sends the body a byte at a time, so that every character is split. */
    public Call chunked(String type, byte[] bytes) {
        for (byte b : bytes) {
            body.writeBytes(new byte[] {'1', '\r', '\n', b, '\r', '\n'});
        }
        body.writeBytes("0\r\n\r\n".getBytes(UTF_8));
        return header("Content-Type", type).header("Transfer-Encoding", "chunked");
    }

    /** Takes each part as what follows {@code form-data; } in it, with one character for each byte. */
    public Call multipart(String... parts) {
        return body("multipart/form-data; boundary=B", multipartBody(parts));
    }

    public static byte[] multipartBody(String... parts) {
        return Stream.of(parts)
                .map(part -> "--B\r\nContent-Disposition: form-data; " + part + "\r\n")
                .collect(Collectors.joining("", "", "--B--\r\n"))
                .getBytes(ISO_8859_1);
    }

    /** Returns the bytes of a text, with one character for each. */
    public static String raw(String text, Charset charset) {
        return new String(text.getBytes(charset), ISO_8859_1);
    }

    /** Sends the request, and leaves the socket to the caller. */
    public Socket open() throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write((head + "\r\n" + body.toString(ISO_8859_1)).getBytes(ISO_8859_1));
        return socket;
    }

    public Reply send() {
        try (Socket socket = open()) {
            return Reply.read(socket.getInputStream(), expectsBody);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
