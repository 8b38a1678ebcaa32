package io.catalyst.extending;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Action;
import io.catalyst.ActionRole;
import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.Request;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.Attribute;
import io.catalyst.annotation.GET;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.aopalliance.intercept.Invocation;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.HttpStatus;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

class PerlHookTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Scripted.class,
            Hooks.class,
            Books.class,
            "catalyst.json.json_encoder_args.utf8=1",
            "catalyst.json.json_encoder_args.allow_nonref=1",
            "catalyst.json.expose_stash=a");

    @Test
    void aPluginSeesEachChunkHoweverTheBodyIsRead() {
        List<ThrowingConsumer<Request>> ways = List.of(Request::body, req -> req.param("a"), req -> req.read(10));
        for (ThrowingConsumer<Request> way : ways) {
            assertThat(Scripted.run(APP, APP.call("POST /run").chunked(Call.FORM, "a=1".getBytes(UTF_8)), c -> {
                        way.accept(c.req());
                        c.res().body(c.<String>stash("seen"));
                    }))
                    .hasToString("200 a=1");
        }
    }

    @Test
    void aPluginHasTheLastWordOnAnErrorsHeadersToo() {
        assertThat(Scripted.run(APP, c -> {
                            throw new ResponseStatusException(HttpStatus.GONE);
                        })
                        .header("X-Status"))
                .isEqualTo("410");
        assertThat(Scripted.run(APP, c -> c.error("Broken")).header("X-Status")).isEqualTo("500");
    }

    @Test
    void aRoleChangesTheArgsAndAnAttributeKeepsEqualValues() {
        assertThat(APP.get("/books/a")).hasToString("200 A [A] [1, 1]");
    }

    @Test
    void aFileStreamHasTheLengthOfWhatIsLeft(@TempDir java.nio.file.Path directory) throws IOException {
        File file = Files.write(directory.resolve("f"), new byte[50_000]).toFile();
        Reply reply = Scripted.run(APP, c -> {
            InputStream in = new FileInputStream(file);
            in.skipNBytes(10);
            c.res().body(in);
        });
        assertThat(reply.header("Content-Length")).isEqualTo("49990");
    }

    @Test
    void oneResponseChoosesItsEncodableTypes() {
        assertThat(Scripted.run(
                                APP,
                                c -> c.res()
                                        .encodableContentType(Pattern.compile("pdf"))
                                        .contentType("application/pdf")
                                        .body("é"))
                        .header("Content-Type"))
                .isEqualTo("application/pdf;charset=UTF-8");
        assertThat(Scripted.run(APP, c -> c.res().contentType("application/pdf").body("é"))
                        .header("Content-Type"))
                .isEqualTo("application/pdf");
    }

    @Test
    void perlsEncoderOptionsAreAccepted() {
        assertThat(Scripted.run(APP, c -> c.stash("a", "é").forward("View::JSON")))
                .hasToString("200 \"é\"");
    }

    static class Hooks implements Plugin {
        @Override
        public void prepareBodyChunk(Context c, byte[] chunk) {
            c.stash().merge("seen", new String(chunk, UTF_8), (all, more) -> "" + all + more);
        }

        @Override
        public void finalizeHeaders(Context c) {
            c.res().headers().add("X-Status", "" + c.res().status());
        }
    }

    static class Shouting implements ActionRole {
        @Override
        public Object execute(Action action, Context c, Invocation invocation) throws Exception {
            return invocation.proceed(List.of(c.req().args().get(0).toUpperCase(Locale.ROOT)));
        }
    }

    @RestController
    static class Books {
        @GET("")
        @ActionClass(Shouting.class)
        @Attribute(
                name = "N",
                value = {"1", "1"})
        String show(Context c, String name) {
            return name + " " + c.req().args() + " " + c.action().attributes().get("N");
        }
    }
}
