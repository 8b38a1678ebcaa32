package io.catalyst.internal.http;

import io.catalyst.ResponseWriter;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.function.ThrowingConsumer;

/**
 * A response whose headers are sent. Once an action has taken it as a writer, it stays open until it is closed. After
 * that nothing touches the servlet response, which the container may have given to another request.
 */
public final class StreamedOutput implements ResponseWriter {

    /** Fair, so that a busy writer cannot keep the request's thread waiting. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Lifetime lifetime;
    private final CountedResponse response;
    private final TextStream text;
    private final boolean sendsBody;
    private volatile boolean clientGone;

    StreamedOutput(Lifetime lifetime, CountedResponse response, TextStream text, boolean sendsBody) {
        this.lifetime = lifetime;
        this.response = response;
        this.text = text;
        this.sendsBody = sendsBody;
    }

    @Override
    public void writeEncoded(String piece) throws IOException {
        lock.lock();
        try {
            requireOpen();
            write(text.encode(piece));
        } catch (IllegalArgumentException unencodable) {
            ended.completeExceptionally(
                    unencodable); // A close() in a finally block must not pass the rest off as whole.
            throw unencodable;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        lock.lock();
        try {
            requireOpen();
            send(bytes);
        } catch (IOException gone) {
            clientGone = true;
            ended.completeExceptionally(gone);
            throw gone;
        } finally {
            lock.unlock();
        }
    }

    private void send(byte[] bytes) throws IOException {
        lifetime.enter();
        try {
            if (sendsBody) {
                response.getOutputStream().write(bytes);
            }
            response.getOutputStream().flush(); // A caching wrapper passes this on, and ignores the next.
            response.flushBuffer();
        } finally {
            lifetime.exit();
        }
    }

    private void requireOpen() throws IOException {
        if (ended.isDone()) {
            throw new IOException("The response has ended: it was closed, timed out or lost its client");
        }
    }

    @Override
    public void close() throws IOException {
        lock.lock();
        try {
            if (!ended.isDone()) {
                write(text.finish());
                if (sendsBody) {
                    response.requireWhole();
                }
                ended.complete(null);
            }
        } catch (IOException | IllegalArgumentException incomplete) {
            ended.completeExceptionally(incomplete);
            throw incomplete;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void abort(Throwable cause) {
        end(cause);
        if (!ended.isCompletedExceptionally()) {
            LogFactory.getLog(StreamedOutput.class)
                    .error(
                            "A writer was aborted after it was closed, so its client takes part of an answer for the whole. Do not close it in a finally block or with try-with-resources.",
                            cause);
        }
    }

    /** Ends the output as failed, unless it has ended. */
    public void end(Throwable cause) {
        // Lets a write that is under way finish, but not for ever: it may be waiting for the container's thread.
        boolean locked = false;
        try {
            locked = lock.tryLock(1, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        ended.completeExceptionally(cause);
        if (locked) {
            lock.unlock();
        }
    }

    public boolean hasLostClient() {
        return clientGone;
    }

    /** Shows how the output ends to a task, during which no other thread writes. */
    public void handOver(ThrowingConsumer<CompletableFuture<Void>> task) throws Exception {
        lock.lock();
        try {
            task.acceptWithException(ended);
        } finally {
            lock.unlock();
        }
    }
}
