package io.catalyst.internal.invoke;

import io.catalyst.internal.http.StreamedOutput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

/** Keeps a request open, with Spring's async support, until its writer is closed. */
final class OpenWriter {

    private OpenWriter() {}

    @SuppressWarnings("FutureReturnValueIgnored") // The last stage only passes the outcome on.
    static void await(
            StreamedOutput writer,
            CatalystRuntime runtime,
            ActionHandler handler,
            HttpServletRequest request,
            HttpServletResponse response)
            throws Exception {
        writer.handOver(ended -> {
            if (ended.isDone()) {
                rethrow(ended.handle((nothing, failure) -> failure).join());
                return;
            }
            Duration timeout = runtime.writerTimeout();
            DeferredResult<Boolean> result = new DeferredResult<>(timeout == null ? null : timeout.toMillis());
            result.onTimeout(() -> writer.end(new TimedOut()));
            result.onError(writer::end);
            result.onCompletion(() -> writer.end(new IOException("The request has ended")));
            handler.resumeWith(null, true, request);
            AbortingExceptionResolver.silenceErrorPage(request);
            runtime.mvc().settings().allowAsync(request, response);
            WebAsyncUtils.getAsyncManager(request).startDeferredResultProcessing(result);
            ended.whenComplete((nothing, failure) -> {
                if (failure == null) {
                    result.setResult(true);
                } else if (writer.hasLostClient()) {
                    // Tomcat reports a lost client itself, and a dispatch from here would race with it. Jetty does not.
                    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS)
                            .execute(() -> result.setErrorResult(failure));
                } else {
                    result.setErrorResult(failure);
                }
            });
        });
    }

    /** Ends the request on the dispatch that follows the writer's end. */
    static void resume(ActionHandler handler, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        WebAsyncManager manager = WebAsyncUtils.getAsyncManager(request);
        Object result = manager.getConcurrentResult();
        manager.clearConcurrentResult();
        if (result instanceof TimedOut timeout && Connections.drop(request, response)) {
            LogFactory.getLog(OpenWriter.class).warn(handler.match().route().endpoint() + ": " + timeout.getMessage());
        } else {
            rethrow(result);
        }
    }

    private static void rethrow(@Nullable Object result) throws Exception {
        if (result instanceof Throwable failure) {
            throw failure instanceof Exception exception ? exception : new UndeclaredThrowableException(failure);
        }
    }

    private static final class TimedOut extends TimeoutException {

        private static final long serialVersionUID = 1L;

        TimedOut() {
            super("The writer was not closed within catalyst.limits.writer-timeout, so its connection is dropped");
        }
    }
}
