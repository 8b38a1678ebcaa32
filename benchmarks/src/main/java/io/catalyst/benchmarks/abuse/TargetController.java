package io.catalyst.benchmarks.abuse;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.ResponseWriter;
import io.catalyst.Upload;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Global;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.annotation.Private;
import io.catalyst.view.RenderView;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** The actions under abuse. Each echoes what it was sent, so that a mix-up between requests shows. */
@CatalystController(namespace = "t")
class TargetController {

    private final AtomicInteger open = new AtomicInteger();
    private final Executor writers = Executors.newSingleThreadExecutor();

    @Chained
    @PathPrefix
    @CaptureArgs
    StringBuilder base(Context c, String marker) {
        c.stash().put("link", marker);
        return new StringBuilder(marker);
    }

    /** Answers with every copy of the marker that the request has. */
    @Chained("base")
    void echo(Context c, StringBuilder handed) throws IOException {
        Request req = c.req();
        c.stash().put("handed", handed);
        c.stash().put("parameters", req.parameters());
        Upload upload = req.upload("f");
        c.stash()
                .put(
                        "body",
                        upload != null
                                ? upload.text()
                                : MediaType.APPLICATION_JSON.equals(req.contentType()) ? req.bodyData() : null);
    }

    @Chained("base")
    void detach(Context c) {
        c.detach("echo");
    }

    @Chained("base")
    void go(Context c) {
        c.go("echo", c.req().captures(), List.of());
    }

    @Chained("base")
    void fail(StringBuilder handed) {
        throw new UnsupportedOperationException(handed.toString());
    }

    @Chained("base")
    void later(Response res, StringBuilder handed) throws IOException {
        write(res.writer(), handed.toString(), 1);
    }

    @Global
    void count(Context c) {
        c.stash().put("count", c.req().params("a").size());
    }

    @Global
    void json(Context c) throws IOException {
        c.stash().put("parsed", c.req().bodyData() != null);
    }

    @Global
    void nest(Context c, int depth) {
        if (depth != 0) {
            c.forward("nest", List.of(depth - 1));
        }
    }

    @Global
    void endlessWriter(Response res) throws IOException {
        write(res.writer(), "x".repeat(8192), Integer.MAX_VALUE);
    }

    @Global
    void endlessStream(Response res) {
        open.incrementAndGet();
        res.body(new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                return length;
            }

            @Override
            public void close() {
                open.decrementAndGet();
            }
        });
    }

    /** Says how many streams and writers are still in use. */
    @Global
    void open(Response res) {
        res.body(open.toString());
    }

    private void write(ResponseWriter writer, String text, int times) {
        open.incrementAndGet();
        writers.execute(() -> {
            try (writer) {
                for (int i = 0; i < times; i++) {
                    writer.writeEncoded(text);
                }
            } catch (IOException gone) {
                writer.abort(gone);
            } finally {
                open.decrementAndGet();
            }
        });
    }

    @Private
    @ActionClass(RenderView.class)
    void end() {}

    @ExceptionHandler({UnsupportedOperationException.class, IllegalStateException.class})
    ResponseEntity<String> failed(Exception failure) {
        // Spring also comes here for an exception that merely has one of these as its cause.
        return ResponseEntity.status(
                        failure instanceof ErrorResponse refusal
                                ? refusal.getStatusCode().value()
                                : 500)
                .body(failure.getMessage());
    }
}
