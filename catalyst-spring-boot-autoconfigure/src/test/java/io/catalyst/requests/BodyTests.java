package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import io.catalyst.support.Call;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.function.ThrowingConsumer;

class BodyTests {

    private static final String JSON = "application/json";

    private static byte[] compressed(String coding, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = coding.equals("gzip")
                ? new GZIPOutputStream(bytes)
                : new DeflaterOutputStream(bytes, new Deflater(6, coding.equals("br")))) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void aContentTypeWithNoBodyIsNoBody(Server server) {
        for (String type : List.of(
                JSON, Call.FORM, "multipart/form-data; boundary=B", "multipart/form-data", "text/x; charset=no")) {
            for (Call call : List.of(
                    server.call("GET /run?a=1").header("Content-Type", type),
                    server.call("POST /run?a=1").body(type, ""))) {
                assertThat(server.ask(call, req -> req.parameters() + " " + req.uploads() + " " + req.bodyData()))
                        .isEqualTo("200 {a=[1]} {} null");
            }
            assertThat(Server.send(server.call("GET /bound/param?a=1").header("Content-Type", type)))
                    .isEqualTo("200 1");
        }
        assertThat(server.ask(server.call("PUT /run").chunked(JSON, new byte[0]), Request::bodyData))
                .isEqualTo("200 null");
        assertThat(Server.send(server.call("DELETE /bound/body").body(JSON, "")))
                .isEqualTo("200 null");
    }

    /** Raw deflate stands in for Brotli: neither has a signature. */
    @ParameterizedTest
    @ValueSource(strings = {"gzip", "deflate", "br"})
    void aCompressedBodyIsRefusedAsTextAndPassesAsBytes(String coding) throws IOException {
        byte[] bytes = compressed(coding, "{\"a\":\"some text\"}");
        for (Server server : Server.values()) {
            BiFunction<String, String, Call> post = (path, type) -> server.call("POST " + path)
                    .header("Content-Encoding", coding)
                    .body(type, bytes);
            assertThat(List.of(
                            server.ask(post.apply("/run", JSON), Request::bodyData),
                            server.ask(post.apply("/run", "text/plain;charset=ISO-8859-1"), Request::bodyText),
                            server.ask(post.apply("/run", "multipart/form-data; boundary=B"), Request::uploads),
                            Server.send(post.apply("/bound/param", Call.FORM)),
                            Server.send(post.apply("/bound/body", JSON)),
                            Server.send(post.apply("/bound/reader", "text/plain"))))
                    .containsOnly("415 The request body is compressed, with the Content-Encoding \"" + coding
                            + "\". Send it uncompressed");
            assertThat(Server.send(post.apply("/bound/bytes", JSON))).isEqualTo("200 " + bytes.length);
            assertThat(server.ask(
                            server.call("POST /run")
                                    .header("Content-Encoding", coding)
                                    .body(JSON, "[1]"),
                            Request::bodyData))
                    .isEqualTo("200 [1]");
            assertThat(Server.send(server.call("POST /bound/body")
                            .header("Content-Encoding", coding)
                            .body(JSON, "[1")))
                    .startsWith("400");
        }
    }

    @ParameterizedTest
    @EnumSource
    void halfACharacterInJsonIsRefusedByItsPlace(Server server) {
        String half = "{\n\"a\":\"hi \\ud83c\"}";
        String reason = " has half a character, the lone surrogate \\ud83c, in \"/a\" at line 2, column 9";
        assertThat(server.ask(server.call("POST /run").body(JSON, half), Request::bodyData))
                .isEqualTo("400 The request body" + reason);
        assertThat(Server.send(server.call("POST /bound/body").body(JSON, half)))
                .isEqualTo("400 The request body" + reason);
        for (String type : List.of(JSON, JSON + ";charset=utf-8")) {
            assertThat(Server.send(server.call("POST /bound/part")
                            .multipart("name=\"a\"\r\nContent-Type: " + type + "\r\n\r\n" + half)))
                    .isEqualTo("400 The part \"a\"" + reason);
        }
        assertThat(server.ask(server.call("POST /run").body(JSON, "{\"\\uDE00\":1}"), Request::bodyData))
                .startsWith("400");
        assertThat(server.ask(server.call("POST /run").body(JSON, "[\"\\ud83d\\ude00 \\\\ud83c\"]"), Request::bodyData))
                .isEqualTo("200 [😀 \\ud83c]");
    }

    @ParameterizedTest
    @EnumSource
    void readFillsItsPiece(Server server) {
        assertThat(server.ask(
                        server.call("PUT /run").chunked("application/octet-stream", new byte[10]),
                        req -> List.of(
                                req.read(4).length,
                                req.read(4).length,
                                req.read(Integer.MAX_VALUE).length,
                                req.read(4).length)))
                .isEqualTo("200 [4, 4, 2, 0]");
    }

    @Test
    void withMultipartOffAskingForPartsNamesTheProperty() {
        try (TestApp app = TestApp.start(Scripted.class, "spring.servlet.multipart.enabled=false")) {
            Supplier<Call> upload = () -> app.call("POST /run?q=1").multipart("name=\"a\"\r\n\r\n1");
            List<ThrowingConsumer<Request>> ways = List.of(
                    Request::uploads,
                    Request::partData,
                    Request::parameters,
                    Request::bodyParameters,
                    Request::bodyData,
                    req -> req.param("a"));
            for (ThrowingConsumer<Request> way : ways) {
                assertThat(Scripted.run(app, upload.get(), c -> way.accept(c.req()))
                                .toString())
                        .startsWith("415")
                        .contains("spring.servlet.multipart.enabled");
            }
            assertThat(Scripted.run(
                            app,
                            upload.get(),
                            c -> c.res().body(c.req().param("q") + c.req().read(3).length)))
                    .hasToString("200 13");
        }
    }
}
