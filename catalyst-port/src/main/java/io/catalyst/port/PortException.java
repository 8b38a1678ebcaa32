package io.catalyst.port;

/** A fault in the command's input, with a message for its user. */
final class PortException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PortException(String message) {
        super(message);
    }

    PortException(String message, Throwable cause) {
        super(message, cause);
    }
}
