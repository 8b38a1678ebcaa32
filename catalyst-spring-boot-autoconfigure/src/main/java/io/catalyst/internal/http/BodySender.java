package io.catalyst.internal.http;

import io.catalyst.internal.text.StrictText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ResponseStatusException;

/** Writes the body that the actions left: as the whole response, or after what was streamed. */
record BodySender(
        HttpServletRequest request,
        HttpServletResponse response,
        ResponseCharset charset,
        HttpSettings settings,
        EarlierHeaders earlier) {

    /** Returns whether the method and status allow a body on the wire. */
    boolean mayHaveBody() {
        return !request.getMethod().equals("HEAD") && statusHasBody();
    }

    private boolean statusHasBody() {
        int status = response.getStatus();
        return status >= 200
                && status != HttpServletResponse.SC_NO_CONTENT
                && status != HttpServletResponse.SC_NOT_MODIFIED;
    }

    void send(Object body) throws IOException {
        boolean isFile = body instanceof Path || (body instanceof Resource resource && !resource.isOpen());
        // A file may be missing, and has a date of its own.
        if (!statusHasBody() || (!isFile && conditional().give())) {
            return;
        }
        if (body instanceof String text) {
            sendBytes(StrictText.encode(text, charset.labelText(text)));
        } else if (body instanceof byte[] bytes) {
            charset.labelBytes(MediaType.APPLICATION_OCTET_STREAM_VALUE);
            sendBytes(bytes);
        } else if (body instanceof InputStream stream) {
            charset.labelBytes(MediaType.APPLICATION_OCTET_STREAM_VALUE);
            guardDownload();
            if (stream instanceof FileInputStream file && !response.containsHeader(HttpHeaders.CONTENT_LENGTH)) {
                stateLength(file);
            }
            copy(stream);
        } else {
            sendResource(resourceOf(body));
        }
    }

    /** Has another write the body, which is a value that an action returned or gave. */
    void sendLate(@Nullable Object value, ResponseFacade.LateBody writer) throws Exception {
        new LateSender(request, response, conditional()).send(value, writer);
    }

    private ConditionalAnswer conditional() {
        return new ConditionalAnswer(request, response, earlier);
    }

    void guardDownload() {
        DownloadGuard.apply(request, response, settings.fileTypes());
    }

    /** A pipe has no position, and a device no size. Either is sent without a length. */
    private void stateLength(FileInputStream file) {
        try {
            long left = file.getChannel().size() - file.getChannel().position();
            if (left > 0) {
                response.setContentLengthLong(left);
            }
        } catch (IOException notAFile) {
            LogFactory.getLog(BodySender.class).debug("A file stream has no length", notAFile);
        }
    }

    private void sendBytes(byte[] bytes) throws IOException {
        guardDownload();
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }

    private void sendResource(Resource resource) throws IOException {
        if (!resource.isOpen() && !resource.isReadable()) {
            throw new ResponseStatusException(
                    HttpStatus.NOT_FOUND, null, new FileNotFoundException(resource.getDescription()));
        }
        String name = resource.getFilename();
        charset.labelBytes(
                settings.fileTypes().of(name, request.getServletContext()).toString());
        if (name == null || !request.getRequestURI().endsWith("." + StringUtils.getFilenameExtension(name))) {
            guardDownload();
        }
        if (resource.isOpen()) {
            append(resource);
        } else {
            new FileSender(request, response, conditional(), settings.sendfile()).send(resource);
        }
    }

    /** Writes a body that is not text after the headers were sent. */
    void append(Object body) throws IOException {
        if (body instanceof byte[] bytes) {
            copy(new ByteArrayInputStream(bytes));
        } else if (body instanceof InputStream stream) {
            copy(stream);
        } else {
            try (InputStream in = resourceOf(body).getInputStream()) {
                copy(in);
            }
        }
    }

    private void copy(InputStream in) throws IOException {
        if (mayHaveBody()) {
            in.transferTo(response.getOutputStream());
        } else {
            response.flushBuffer(); // Or the container would state a length of zero.
        }
    }

    private static Resource resourceOf(Object body) {
        return body instanceof Path file ? new FileSystemResource(file) : (Resource) body;
    }
}
