package io.catalyst.tt;

import org.jspecify.annotations.Nullable;

/**
 * A page could not be rendered, and none of it was sent. The message names the file and line. If the application's code
 * failed, its exception is the cause.
 */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. The cause is null for a mistake in the template itself. */
    public TemplateException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
