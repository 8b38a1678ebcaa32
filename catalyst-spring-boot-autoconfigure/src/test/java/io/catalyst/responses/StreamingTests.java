package io.catalyst.responses;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.catalyst.Context;
import io.catalyst.ResponseWriter;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import io.catalyst.support.Zeros;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.io.InputStreamResource;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.web.context.request.async.WebAsyncUtils;

@ParameterizedClass
@ValueSource(strings = {"tomcat=true", TestApp.JETTY})
class StreamingTests {

    private static TestApp app;

    @TempDir
    static Path uploads;

    @org.junit.jupiter.params.Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) {
        app = TestApp.start(
                Scripted.class,
                server,
                "catalyst.limits.writer-timeout=1s",
                "spring.servlet.multipart.location=" + uploads);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    private static Reply run(ThrowingConsumer<Context> script) {
        return Scripted.run(app, script);
    }

    private static CompletableFuture<Void> later(ResponseWriter writer, ThrowingConsumer<ResponseWriter> task) {
        return CompletableFuture.runAsync(
                () -> task.accept(writer), CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS));
    }

    @Test
    void writesComeInOrderAndABodyFollowsThem() {
        assertThat(run(c -> c.res()
                        .write("♥")
                        .unencodedWrite(new byte[] {'|'})
                        .print(1, "é")
                        .body("!")))
                .hasToString("200 ♥|1é!");
        assertThat(run(c -> c.res().write("a").body(new ByteArrayInputStream(new byte[] {'b'}))))
                .hasToString("200 ab");
    }

    @Test
    void finalizeHeadersSendsThemAtOnce() {
        Reply reply = run(c -> c.res()
                .status(202)
                .finalizeHeaders()
                .status(500)
                .header("X-Late", "1")
                .body("x"));
        assertThat(reply).hasToString("202 x");
        assertThat(reply.header("X-Late")).isNull();
    }

    @ParameterizedTest
    @CsvSource({"UTF-16,a😀b", "UTF-8,a😀b", "ISO-2022-JP,aあい"})
    void piecesAreEncodedAsOneText(String charset, String text) {
        Reply reply = run(c -> {
            c.res().contentType("text/plain;charset=" + charset);
            for (char each : text.toCharArray()) {
                c.res().write(String.valueOf(each));
            }
        });
        assertThat(reply.bytes()).isEqualTo(text.getBytes(Charset.forName(charset)));
    }

    @Test
    void anErrorAfterTheFirstWriteDropsTheConnectionAndAppendsNothing() {
        Reply reply = run(c -> {
            c.res().write("half");
            throw new IllegalStateException("Connection reset by peer");
        });
        assertThat(reply).hasToString("200 half");
        assertThat(reply.whole()).isFalse();
    }

    @Test
    void clearingSuchAnErrorDoesNotMendTheResponse() {
        Reply reply = run(c -> {
            c.res().write("half");
            c.error("broken");
            c.clearErrors();
            c.res().body("Sorry");
        });
        assertThat(reply).hasToString("200 half");
        assertThat(reply.whole()).isFalse();
        assertThat(run(c -> {
                            c.res().contentType("text/plain;charset=US-ASCII").write("half");
                            catchThrowable(() -> c.res().write("♥"));
                        })
                        .whole())
                .isFalse();
    }

    @Test
    void aFirstWriteThatCannotBeEncodedLeavesRoomForAnotherAnswer() {
        assertThat(run(c -> {
                    catchThrowable(() ->
                            c.res().contentType("text/plain;charset=US-ASCII").write("♥"));
                    c.res().status(503).body("Sorry");
                }))
                .hasToString("503 Sorry");
    }

    @Test
    void bytesOfAnImageGetNoCharset() {
        assertThat(run(c -> {
                            c.encoding(ISO_8859_1);
                            c.res().contentType("image/png").unencodedWrite(new byte[1]);
                        })
                        .header("Content-Type"))
                .isEqualTo("image/png");
    }

    @Test
    void aWriterOutlivesItsActionAndKeepsEachWriteWhole() {
        Reply reply = run(c -> later(c.res().writer(), writer -> {
            IntStream.range(0, 200)
                    .parallel()
                    .forEach(i -> ThrowingConsumer.of(writer::writeEncoded).accept("<♥>"));
            writer.close();
        }));
        assertThat(reply.text()).isEqualTo("<♥>".repeat(200));
        assertThat(reply.whole()).isTrue();
    }

    @Test
    void aWriterThatIsNeverClosedTimesOutAndThenRefusesWrites() {
        AtomicReference<ResponseWriter> kept = new AtomicReference<>();
        Reply reply = run(c -> {
            kept.set(c.res().writer());
            kept.get().writeEncoded("half");
        });
        assertThat(reply).hasToString("200 half");
        assertThat(reply.whole()).isFalse();
        assertThatThrownBy(() -> kept.get().write(new byte[1])).isInstanceOf(IOException.class);
    }

    @Test
    void aWriterCanAbortAndAnUnencodableWriteDoesSo() {
        assertThat(run(c -> later(c.res().writer(), writer -> writer.abort(new IOException("source failed"))))
                        .whole())
                .isFalse();
        assertThat(run(c -> later(
                                c.res()
                                        .contentType("text/plain;charset=US-ASCII")
                                        .writer(),
                                writer -> {
                                    try (writer) {
                                        writer.writeEncoded("♥");
                                    }
                                }))
                        .whole())
                .isFalse();
    }

    @Test
    void aWriterLearnsThatItsClientHasGone() throws IOException {
        CompletableFuture<Throwable> ended = new CompletableFuture<>();
        try (Socket socket = Scripted.open(
                app,
                app.call("GET /run"),
                c -> later(c.res().writer(), writer -> {
                            for (int i = 0; i < 100_000; i++) {
                                writer.write(new byte[10_000]);
                            }
                        })
                        .whenComplete((nothing, failure) -> ended.complete(failure)))) {
            assertThat(socket.getInputStream().read()).isEqualTo('H');
        }
        assertThat(ended.orTimeout(20, TimeUnit.SECONDS).join()).hasRootCauseInstanceOf(IOException.class);
    }

    @Test
    void aLostClientEndsTheRequestWithoutWaitingForATimeOut() throws IOException {
        try (TestApp patient =
                TestApp.start(Scripted.class, Requests.class, server, "catalyst.limits.writer-timeout=0")) {
            try (Socket socket = Scripted.open(
                    patient,
                    patient.call("GET /run"),
                    c -> later(c.res().writer(), writer -> {
                        for (int i = 0; i < 100_000; i++) {
                            writer.write(new byte[10_000]);
                        }
                    }))) {
                assertThat(socket.getInputStream().read()).isEqualTo('H');
            }
            Awaitility.await()
                    .untilAsserted(() ->
                            assertThat(patient.bean(Requests.class).completed).hasValue(1));
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aBadlyFramedBodyIsTheClientsFaultAndNoErrorInTheLog(CapturedOutput output) throws IOException {
        for (ThrowingConsumer<Context> reading : List.<ThrowingConsumer<Context>>of(
                c -> c.req().body(), c -> c.req().read(9))) {
            Call call =
                    app.call("POST /run").header("Content-Type", "text/plain").header("Transfer-Encoding", "chunked");
            try (Socket socket = Scripted.open(app, call, reading)) {
                socket.getOutputStream().write("not a chunk\r\n".getBytes(UTF_8));
                assertThat(Reply.read(socket.getInputStream(), true).status()).isEqualTo(400);
            }
        }
        assertThat(output.getAll()).doesNotContain("ERROR");
    }

    @Test
    void streamsAreClosedWhateverHappens() throws IOException {
        AtomicInteger closed = new AtomicInteger();
        Function<Long, InputStream> stream = length -> new Zeros(length) {
            @Override
            public void close() {
                closed.incrementAndGet();
            }
        };
        assertThat(run(c -> c.res().body(stream.apply(3L))).bytes()).hasSize(3);
        assertThat(run(c -> c.res().body(stream.apply(3L)).body("replaced"))).hasToString("200 replaced");
        assertThat(run(c ->
                        c.res().body(new InputStreamResource(stream.apply(3L))).status(204)))
                .hasToString("204");
        assertThat(run(c -> {
                    c.res().body(stream.apply(3L));
                    c.error("broken");
                }))
                .hasToString("500 broken");
        try (Socket socket =
                Scripted.open(app, app.call("GET /run"), c -> c.res().body(stream.apply(10_000_000_000L)))) {
            assertThat(socket.getInputStream().read()).isEqualTo('H');
        }
        Awaitility.await().untilAsserted(() -> assertThat(closed).hasValue(5));
    }

    @Test
    void temporaryFilesAreDeletedOnSuccessOnErrorAndWhenTheClientGoes() throws IOException {
        String file = "name=\"f\"; filename=\"f\"\r\n\r\n" + "x".repeat(100_000);
        assertThat(Scripted.run(
                        app,
                        app.call("POST /run").multipart(file),
                        c -> c.res()
                                .body(c.req().upload("f").size() + " in "
                                        + uploads.toFile().list().length)))
                .hasToString("200 100000 in 1");
        assertThat(Scripted.run(
                        app,
                        app.call("POST /run").multipart(file),
                        c -> c.error(c.req().upload("f").name())))
                .hasToString("500 f");
        Awaitility.await().untilAsserted(() -> assertThat(uploads).isEmptyDirectory());
        Call cut = app.call("POST /run")
                .header("Content-Type", "multipart/form-data; boundary=B")
                .header("Content-Length", 900_000);
        try (Socket socket = Scripted.open(app, cut, c -> c.req().uploads())) {
            socket.getOutputStream().write(Call.multipartBody(file), 0, 90_000);
            Awaitility.await().untilAsserted(() -> assertThat(uploads).isNotEmptyDirectory());
        }
        Awaitility.await().untilAsserted(() -> assertThat(uploads).isEmptyDirectory());
    }

    /** Counts the async requests that the container has finished with. */
    static class Requests implements Filter {
        private final AtomicInteger completed = new AtomicInteger();

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            chain.doFilter(request, response);
            if (request.getDispatcherType() == DispatcherType.REQUEST) {
                WebAsyncUtils.getAsyncManager(request)
                        .getAsyncWebRequest()
                        .addCompletionHandler(completed::incrementAndGet);
            }
        }
    }
}
