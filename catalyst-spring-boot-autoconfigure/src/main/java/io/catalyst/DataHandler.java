package io.catalyst;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** A bean that teaches {@link Request#bodyData()} a content type. Handlers are asked before the built-in ones. */
public interface DataHandler {

    /** Returns whether this handler reads bodies of the content type. */
    boolean supports(MediaType contentType);

    /**
     * Parses the request's body into the type, which is {@code Object} when the caller named none.
     *
     * @throws IllegalArgumentException if the body is malformed, which is answered with 400
     */
    @Nullable
    Object read(Request request, Class<?> type) throws IOException;
}
