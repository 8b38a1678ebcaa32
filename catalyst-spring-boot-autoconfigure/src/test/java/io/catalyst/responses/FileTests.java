package io.catalyst.responses;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ByteArrayResource;

class FileTests {

    @TempDir
    static Path directory;

    @AutoClose
    private static TestApp app;

    private static Path file;

    @BeforeAll
    static void start() throws IOException {
        file = Files.writeString(directory.resolve("a.txt"), "0123456789");
        app = TestApp.start(Scripted.class);
    }

    private static Reply fetch(Call call) {
        return Scripted.run(app, call, c -> c.res().header("ETag", "\"v1\"").body(file));
    }

    private static Call get(String header, String value) {
        return app.call("GET /run").header(header, value);
    }

    @Test
    void aFileHasItsTypeAndLength() {
        Reply reply = fetch(app.call("HEAD /run"));
        assertThat(reply.header("Content-Type")).isEqualTo("text/plain;charset=UTF-8");
        assertThat(reply.header("Content-Length")).isEqualTo("10");
        assertThat(Scripted.run(app, c -> c.res().body(new ByteArrayResource(new byte[] {'x'}))))
                .hasToString("200 x");
        assertThat(Scripted.run(app, c -> c.res().body(directory.resolve("absent")))
                        .status())
                .isEqualTo(404);
        assertThat(Scripted.run(app, c -> c.res().body(directory)).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "bytes=2-4,206 234,bytes 2-4/10",
        "bytes=-2,206 89,bytes 8-9/10",
        "bytes=10-,416,bytes */10",
        "lines=1-2,200 0123456789,"
    })
    void aRangeIsAnswered(String range, String answer, String contentRange) {
        Reply reply = fetch(get("Range", range));
        assertThat(reply).hasToString(answer);
        assertThat(reply.header("Content-Range")).isEqualTo(contentRange);
    }

    @Test
    void severalRangesAreParts() {
        Reply reply = fetch(get("Range", "bytes=0-1,8-9"));
        assertThat(reply.header("Content-Type")).startsWith("multipart/byteranges");
        assertThat(reply.text()).contains("\r\n\r\n01\r\n", "\r\n\r\n89\r\n");
    }

    @Test
    void conditionsAreAnswered() {
        String modified = fetch(app.call("GET /run")).header("Last-Modified");
        assertThat(fetch(get("If-Modified-Since", modified))).hasToString("304");
        assertThat(fetch(get("If-None-Match", "\"v1\""))).hasToString("304");
        assertThat(fetch(get("If-Range", modified).header("Range", "bytes=0-0")))
                .hasToString("206 0");
        assertThat(fetch(get("If-Range", "\"v0\"").header("Range", "bytes=0-0")))
                .hasToString("200 0123456789");
        assertThat(Scripted.run(
                        app, get("Range", "bytes=0-0"), c -> c.res().status(404).body(file)))
                .hasToString("404 0123456789");
    }

    @Test
    void aClientCannotAskForSendfile() {
        Reply reply = fetch(get("X-Sendfile-Type", "X-Accel-Redirect").header("X-Accel-Mapping", directory + "=/x"));
        assertThat(reply).hasToString("200 0123456789");
        assertThat(reply.header("X-Accel-Redirect")).isNull();
    }

    @ParameterizedTest
    @CsvSource({"X-Accel-Redirect,/private/", "X-Sendfile,"})
    @DisabledOnOs(OS.WINDOWS)
    void onlyFilesInTheConfiguredDirectoriesAreLeftToTheFrontEnd(String header, String location, @TempDir Path shared)
            throws IOException {
        Path inside = Files.writeString(shared.resolve("a b?.txt"), "inside");
        Path link = Files.createSymbolicLink(shared.resolve("link"), file);
        try (TestApp fronted = TestApp.start(
                Scripted.class,
                "catalyst.sendfile.type=" + header,
                "catalyst.sendfile.directories[0].path=" + shared,
                location == null ? "unused=" : "catalyst.sendfile.directories[0].location=" + location)) {
            Reply delegated = Scripted.run(fronted, c -> c.res().body(inside));
            assertThat(delegated).hasToString("200");
            assertThat(delegated.header(header))
                    .isEqualTo((location == null ? shared.toRealPath() + "/" : location) + "a%20b%3F.txt");
            Reply outside = Scripted.run(fronted, c -> c.res().body(link));
            assertThat(outside).hasToString("200 0123456789");
            assertThat(outside.header(header)).isNull();
        }
    }
}
