package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.support.Call;
import io.catalyst.support.ForkedApp;
import io.catalyst.support.Reply;
import io.catalyst.support.Zeros;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A gigabyte each way, through a server with 128 MB of heap. */
class LargeBodyTests {

    private static final long GIGABYTE = 1L << 30;

    @TempDir
    static Path directory;

    private static ForkedApp app;

    @BeforeAll
    static void start() throws IOException {
        app = new ForkedApp(
                jar -> true,
                BigController.class,
                "spring.servlet.multipart.max-file-size=2GB",
                "spring.servlet.multipart.max-request-size=2GB",
                "spring.servlet.multipart.location=" + directory,
                "file=" + directory.resolve("big"));
    }

    @AfterAll
    static void stop() throws IOException {
        app.close();
    }

    private static Reply send(String path, String type, String before, String after) throws IOException {
        Call call = app.call("POST " + path)
                .header("Content-Type", type)
                .header("Content-Length", before.length() + GIGABYTE + after.length());
        try (Socket socket = call.open()) {
            socket.getOutputStream().write(before.getBytes(UTF_8));
            new Zeros(GIGABYTE).transferTo(socket.getOutputStream());
            socket.getOutputStream().write(after.getBytes(UTF_8));
            return Reply.read(socket.getInputStream(), true);
        }
    }

    @Test
    void aBodyIsReadAsAStream() throws IOException {
        assertThat(send("/big/read", "application/octet-stream", "", "")).hasToString("200 " + GIGABYTE);
    }

    @Test
    void anUploadGoesToDisk() throws IOException {
        Assumptions.assumeTrue(directory.toFile().getUsableSpace() > 2 * GIGABYTE, "needs 2 GB of free disk");
        String head = "--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f\"\r\n\r\n";
        assertThat(send("/big/upload", "multipart/form-data; boundary=B", head, "\r\n--B--\r\n"))
                .hasToString("200 " + GIGABYTE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "stream"})
    void aBodyIsSentAsAStream(String action) throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(directory.resolve("big").toFile(), "rw")) {
            sparse.setLength(GIGABYTE);
        }
        AtomicLong received = new AtomicLong();
        OutputStream counter = new OutputStream() {
            @Override
            public void write(int b) {
                received.incrementAndGet();
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                received.addAndGet(length);
            }
        };
        try (Socket socket = app.call("GET /big/" + action).open()) {
            assertThat(Reply.read(socket.getInputStream(), true, counter).whole())
                    .isTrue();
        }
        assertThat(received).hasValue(GIGABYTE);
    }

    @CatalystController
    static class BigController {
        @Local
        void read(Request req, Response res) throws IOException {
            long total = 0;
            for (byte[] chunk = req.read(8192); chunk.length > 0; chunk = req.read(8192)) {
                total += chunk.length;
            }
            res.body(Long.toString(total));
        }

        @Local
        void upload(Request req, Response res) throws IOException {
            try (InputStream in = req.upload("f").inputStream()) {
                res.body(Long.toString(in.transferTo(OutputStream.nullOutputStream())));
            }
        }

        @Local
        void file(Context c) {
            c.res().body(Paths.get(c.config().getRequiredProperty("file")));
        }

        @Local
        void stream(Response res) {
            res.body(new Zeros(GIGABYTE));
        }
    }
}
