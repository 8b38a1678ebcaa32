package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** A server on loopback that keeps what it is sent, and answers with exact bytes, one in each character. */
final class Server implements AutoCloseable {
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final ServerSocket socket;
    private final List<Socket> silent = new CopyOnWriteArrayList<>();

    /** Gives the answers in turn, with its own URL for BASE. To an empty one it stays silent. */
    Server(String... answers) throws IOException {
        socket = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
        Thread thread = new Thread(() -> serve(answers));
        thread.setDaemon(true);
        thread.start();
    }

    static String page(String type, String body, String... headers) {
        return "HTTP/1.1 200 OK\r\nContent-Type: " + type + "\r\n"
                + Stream.of(headers).map(each -> each + "\r\n").collect(Collectors.joining()) + "\r\n" + body;
    }

    static String gzip(String octets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(octets.getBytes(ISO_8859_1));
        }
        return bytes.toString(ISO_8859_1);
    }

    String url() {
        return "http://127.0.0.1:" + socket.getLocalPort();
    }

    List<String> lines() {
        return requests.stream()
                .map(request -> request.substring(0, request.indexOf(" HTTP/1.1\r\n")))
                .toList();
    }

    private void serve(String[] answers) {
        for (int turn = 0; !socket.isClosed(); turn++) {
            try {
                Socket client = socket.accept();
                requests.add(read(new BufferedInputStream(client.getInputStream())));
                String answer = answers[turn % answers.length];
                if (answer.isEmpty()) {
                    silent.add(client);
                    continue;
                }
                try (client) {
                    client.getOutputStream().write(answer.replace("BASE", url()).getBytes(ISO_8859_1));
                }
            } catch (IOException ex) {
                // The server was closed, or the client left.
            }
        }
    }

    private static String read(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int c = in.read();
            if (c < 0) {
                throw new EOFException();
            }
            head.append((char) c);
        }
        Matcher length = Pattern.compile("Content-Length: (\\d+)").matcher(head);
        return head + new String(in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0), ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
        for (Socket client : silent) {
            client.close();
        }
    }
}
