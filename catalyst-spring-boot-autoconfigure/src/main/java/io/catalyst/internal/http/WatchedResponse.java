package io.catalyst.internal.http;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** The servlet response as application code gets it: headers are checked, and the facade learns when output begins. */
final class WatchedResponse extends HttpServletResponseWrapper {

    private final ResponseCharset charset;
    private final Runnable beforeOutput;

    WatchedResponse(HttpServletResponse response, ResponseCharset charset, Runnable beforeOutput) {
        super(response);
        this.charset = charset;
        this.beforeOutput = beforeOutput;
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        Headers.check(name, value);
        super.setHeader(name, value);
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        Headers.check(name, value);
        super.addHeader(name, value);
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        beforeOutput.run();
        return super.getOutputStream();
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        beforeOutput.run();
        charset.beforeWriter();
        return super.getWriter();
    }

    @Override
    public void sendError(int status) throws IOException {
        beforeOutput.run();
        super.sendError(status);
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        beforeOutput.run();
        super.sendError(status, message);
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        beforeRedirect(location, SC_FOUND);
        super.sendRedirect(location);
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        beforeRedirect(location, status);
        super.sendRedirect(location, status);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        beforeRedirect(location, SC_FOUND);
        super.sendRedirect(location, clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        beforeRedirect(location, status);
        super.sendRedirect(location, status, clearBuffer);
    }

    private void beforeRedirect(String location, int status) {
        setHeader(HttpHeaders.LOCATION, location); // So that the flash knows its target.
        setStatus(status);
        beforeOutput.run();
    }

    @Override
    public void flushBuffer() throws IOException {
        beforeOutput.run();
        super.flushBuffer();
    }
}
