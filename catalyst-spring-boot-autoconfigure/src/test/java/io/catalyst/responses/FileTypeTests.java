package io.catalyst.responses;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Response;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What the application has registered decides the type of a file, and which names a download may keep. */
@ParameterizedClass
@ValueSource(strings = {"test.tomcat=true", TestApp.JETTY})
class FileTypeTests {

    @TempDir
    static Path directory;

    private static TestApp app;

    @Parameter
    String server;

    @BeforeParameterizedClassInvocation
    static void start(String server) {
        app = TestApp.start(
                Album.class,
                server,
                "server.mime-mappings.route=application/x-route",
                "server.mime-mappings.snap=image/x-snap",
                "server.mime-mappings.csv=text/x-table",
                "spring.mvc.contentnegotiation.media-types.parks=application/x-parks");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "a.route,application/x-route",
        "B.ROUTE,application/x-route",
        "a.csv,text/x-table",
        "a.parks,application/x-parks",
        "a.JPG,image/jpeg",
        "a.mjs,text/javascript",
        "a.unheard,application/octet-stream",
        "route,application/octet-stream"
    })
    void aFileHasTheRegisteredType(String name, String type) throws IOException {
        Files.writeString(directory.resolve(name), "x");
        assertThat(app.get("/album/file?name=" + name).header("Content-Type")).startsWith(type);
    }

    @ParameterizedTest
    @CsvSource({
        "a.jpg,false",
        "a.WAV,false",
        "a.mp4,false",
        "a.svg,false",
        "a.snap,false",
        "a.parks,false",
        "a.gpx,false",
        "a.bat,true",
        "a.html,true",
        "a.route,true",
        "a.jpg;b.bat,true",
        "a.jpg.cmd,true"
    })
    void aDownloadIsRenamedAsSpringDoes(String name, boolean renamed) {
        for (String path : List.of("/album/bytes/", "/album/written/", "/stock/")) {
            assertThat(app.get(path + name).header("Content-Disposition"))
                    .as(path)
                    .isEqualTo(renamed ? "inline;filename=f.txt" : null);
        }
    }

    @Test
    void aRegisteredExtensionThatTellsTheTruthIsKept() {
        assertThat(app.get("/album/route/a.route").header("Content-Disposition"))
                .isNull();
    }

    @CatalystController(namespace = "album")
    @Import(Stock.class)
    static class Album {

        @Local
        void file(Response res, @RequestParam String name) {
            res.body(directory.resolve(name));
        }

        @Local
        void bytes(Response res, String name) {
            res.body(new byte[1]);
        }

        @Local
        void written(Response res, String name) throws IOException {
            res.unencodedWrite(new byte[1]);
        }

        @Local
        void route(Response res, String name) {
            res.contentType("application/x-route").body(new byte[1]);
        }
    }

    @RestController
    static class Stock {

        @GetMapping("/stock/{name}")
        byte[] bytes() {
            return new byte[1];
        }
    }
}
