package io.catalyst.bridge;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.ResponseStatusException;

/** Writes the session and adds Perl's cookies before it commits. Once the bridge has failed, it sends nothing. */
final class BridgedResponse extends HttpServletResponseWrapper {

    /** The headers that belong to the answer that was meant, and not to every answer. */
    private static final Pattern WITHDRAWN = Pattern.compile(
            "(?i)set-cookie|location|etag|last-modified|expires|.*(cache|surrogate)-control|content-(?!security).*|transfer-encoding|x-sendfile|x-accel-.*");

    private final Visit visit;
    private @Nullable ServletOutputStream stream;
    private @Nullable PrintWriter writer;
    private long written;
    private boolean settled;

    BridgedResponse(HttpServletResponse response, Visit visit) {
        super(response);
        this.visit = visit;
    }

    /** Writes the session and relays the cookies, or throws the bridge's failure. */
    void settle() {
        try {
            visit.save();
        } finally {
            if (hasFailed()) {
                withdraw();
            }
        }
        if (hasFailed()) {
            throw Objects.requireNonNull(visit.exchange().failure());
        }
        for (String cookie : visit.exchange().setCookies()) {
            if (!isCommitted() && !getHeaders(HttpHeaders.SET_COOKIE).contains(cookie)) {
                addHeader(HttpHeaders.SET_COOKIE, cookie);
            }
        }
        settled = true;
    }

    private boolean hasFailed() {
        return visit.exchange().failure() != null && !visit.showsFailure();
    }

    /** Leaves the status of the bridge's failure, and only such headers as those of security and CORS. */
    void withdraw() {
        if (isCommitted()) {
            return;
        }
        HttpHeaders kept = new HttpHeaders();
        getHeaderNames().stream()
                .filter(name -> !WITHDRAWN.matcher(name).matches())
                .forEach(name -> kept.put(name, List.copyOf(getHeaders(name))));
        reset();
        kept.forEach((name, values) -> {
            setHeader(name, values.get(0));
            values.stream().skip(1).forEach(value -> addHeader(name, value));
        });
        setStatus(
                visit.exchange().failure() instanceof ResponseStatusException
                        ? SC_SERVICE_UNAVAILABLE
                        : SC_INTERNAL_SERVER_ERROR);
    }

    /** Waits while the buffer surely has room, since a page may go on changing the session as it is rendered. */
    void beforeWrite(long bytes) {
        written += bytes;
        // Jetty does not buffer a write of more than a quarter of its buffer.
        if ((visit.isTouched() || !settled || hasFailed())
                && !isCommitted()
                && (written >= getBufferSize() / 4 || containsHeader(HttpHeaders.CONTENT_LENGTH))) {
            settle();
        }
    }

    void beforeCommit() {
        if (!isCommitted()) {
            settle();
        }
    }

    /** Returns whether to send an error or a redirect. After a failure of the bridge, its status stands. */
    private boolean maySend() {
        if (visit.exchange().failure() != null) {
            return false;
        }
        beforeCommit();
        return true;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        if (stream == null) {
            stream = new BridgedStream(super.getOutputStream(), this);
        }
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        if (writer == null) {
            writer = BridgedWriter.around(super.getWriter(), this);
        }
        return writer;
    }

    @Override
    public void reset() {
        super.reset();
        stream = null;
        writer = null;
        settled = false;
    }

    @Override
    public void flushBuffer() throws IOException {
        beforeCommit();
        super.flushBuffer();
    }

    @Override
    public void sendError(int status) throws IOException {
        if (maySend()) {
            super.sendError(status);
        }
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        if (maySend()) {
            super.sendError(status, message);
        }
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        if (maySend()) {
            super.sendRedirect(location);
        }
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        if (maySend()) {
            super.sendRedirect(location, status);
        }
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        if (maySend()) {
            super.sendRedirect(location, clearBuffer);
        }
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        if (maySend()) {
            super.sendRedirect(location, status, clearBuffer);
        }
    }

    /** Jetty commits when it is told a length that has been written already. */
    @Override
    public void setContentLength(int length) {
        setContentLengthLong(length);
    }

    @Override
    public void setContentLengthLong(long length) {
        if (written > 0) {
            beforeCommit();
        }
        super.setContentLengthLong(length);
    }
}
