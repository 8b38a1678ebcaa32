package io.catalyst.port.compare;

import java.nio.charset.CharacterCodingException;
import tools.jackson.core.JacksonException;

/** Ends the comparison, with a message for the user. */
final class CompareException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CompareException(String message) {
        super(message);
    }

    CompareException(String message, Throwable cause) {
        super(message + ": " + reason(cause), cause);
    }

    static String reason(Throwable cause) {
        if (cause instanceof CharacterCodingException || cause.getCause() instanceof CharacterCodingException) {
            return "it is not valid UTF-8 or UTF-16.";
        }
        String message = cause instanceof JacksonException json ? json.getOriginalMessage() : cause.getMessage();
        return message != null ? message : cause.getClass().getSimpleName();
    }
}
