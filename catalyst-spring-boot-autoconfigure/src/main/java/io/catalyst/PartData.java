package io.catalyst;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A part of a multipart form that is not text. It can be read until the request ends. */
public interface PartData {

    /** Returns the name of the form field. */
    String name();

    /** Returns the part's headers. */
    HttpHeaders headers();

    /** Returns the content type as the client sent it, or {@code null} if it sent none. */
    @Nullable
    String type();

    /** Returns the length in bytes. */
    long size();

    /** Returns the whole content in memory. */
    byte[] bytes() throws IOException;

    /**
     * Returns the content as text, by its byte order mark, else its declared charset, else the application's. Bytes
     * that are not such text end the request with 400.
     */
    String text() throws IOException;

    /** Opens the content. The caller closes the stream. */
    InputStream inputStream() throws IOException;

    /** Streams the content into a file, replacing any that is there. */
    void copyTo(Path target) throws IOException;
}
