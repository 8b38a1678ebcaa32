package io.catalyst.port;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.stream.Stream;

/** The answer to a request that is sent byte for byte, on loopback. */
record Answer(int status, String body) {
    static Answer get(int port, String target, String... headers) throws IOException {
        return of(port, "GET " + target, "", headers);
    }

    static Answer of(int port, String line, String body, String... headers) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        StringBuilder head =
                new StringBuilder(line + " HTTP/1.0\r\nHost: shop.test\r\nContent-Length: " + bytes.length + "\r\n");
        Stream.of(headers).forEach(header -> head.append(header).append("\r\n"));
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((head + "\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(bytes);
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
            return new Answer(
                    Integer.parseInt(answer.substring(9, 12)), answer.substring(answer.indexOf("\r\n\r\n") + 4));
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
