package io.catalyst.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps what a template writes, so that a failure half-way is a clean error and the text is encoded only once. */
final class CapturedOutput extends HttpServletResponseWrapper {

    private final StringWriter text = new StringWriter();
    private final PrintWriter writer = new PrintWriter(text);
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    private @Nullable String contentType;

    private final boolean dispatched;

    /** Takes whether the template is one that the container runs, such as a JSP. */
    CapturedOutput(HttpServletResponse response, boolean dispatched) {
        super(response);
        this.dispatched = dispatched;
    }

    /** Makes Spring include such a template. After a forward, the container would close the real response. */
    @Override
    public boolean isCommitted() {
        return dispatched || super.isCommitted();
    }

    boolean isBinary() {
        return bytes.size() > 0;
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    String text() {
        return isBinary() ? bytes.toString(UTF_8) : text.toString();
    }

    @Override
    public PrintWriter getWriter() {
        return writer;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int b) {
                bytes.write(b);
            }

            @Override
            public void write(byte[] source, int offset, int length) {
                bytes.write(source, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("A template is not rendered asynchronously");
            }
        };
    }

    @Override
    public @Nullable String getContentType() {
        return contentType;
    }

    @Override
    public void setContentType(@Nullable String type) {
        contentType = type;
    }

    // The rest would settle the charset or length of the real response, or commit it.

    @Override
    public void setCharacterEncoding(@Nullable String charset) {}

    @Override
    public void setCharacterEncoding(@Nullable Charset charset) {}

    @Override
    public void setLocale(Locale locale) {}

    @Override
    public void setContentLength(int length) {}

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public void flushBuffer() {}
}
