package io.catalyst.internal.input;

import io.catalyst.internal.text.Quoted;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.FileSystemException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;

/** Tells whose fault it is that the container could not split a multipart body. */
final class MultipartFailures {

    /** Neither the servlet API nor the containers have one exception type for a limit. */
    private static final Pattern PAST_A_LIMIT =
            Pattern.compile("(?i)exceed|limit|larger than|too (large|big|many)|max \\w+ size");

    private static final Pattern FILE_CODE =
            Pattern.compile("java\\.io\\.(File|RandomAccessFile)|sun\\.nio\\.(fs\\.|ch\\.FileChannel)");

    private static final Pattern NOT_SET_UP = Pattern.compile("(?i)no multi-?part config");

    private MultipartFailures() {}

    static RuntimeException explain(Exception failure, HttpServletRequest request) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (isServers(root)) {
            // Only the root goes on: a container would find its own 400 among the causes, and log nothing.
            return new MultipartException("The parts cannot be stored", root);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnsupportedCharsetException unknown) { // Jetty decodes the fields as it splits them.
                return ClientError.unsupported(
                        "The Content-Type of a part names the unknown charset " + Quoted.of(unknown.getCharsetName()));
            }
            if (cause.toString().contains("maxPostSize")) { // Tomcat names its setting, in every language.
                return TomcatLimits.of(request).formTooLarge(new MaxUploadSizeExceededException(-1, failure));
            }
            if (cause.toString().contains("FileCountLimitExceeded")) {
                return TomcatLimits.of(request).tooManyParts(new MaxUploadSizeExceededException(-1, failure));
            }
            if (PAST_A_LIMIT.matcher(cause.toString()).find()) {
                return tooLarge(new MaxUploadSizeExceededException(-1, failure));
            }
        }

        return new ClientError(HttpStatus.BAD_REQUEST, "The multipart body is malformed or cut short", failure);
    }

    /** Refuses a declared length at once, as Tomcat does. Jetty would first wait for that much of the body. */
    static void requireRoom(HttpServletRequest request) {
        if (request.getAttribute("org.eclipse.jetty.multipartConfig") instanceof MultipartConfigElement limits
                && limits.getMaxRequestSize() > 0
                && request.getContentLengthLong() > limits.getMaxRequestSize()) {
            throw tooLarge(new MaxUploadSizeExceededException(limits.getMaxRequestSize()));
        }
    }

    private static ClientError tooLarge(MaxUploadSizeExceededException cause) {
        return new ClientError(
                HttpStatus.CONTENT_TOO_LARGE,
                "The multipart body is past spring.servlet.multipart.max-file-size or max-request-size, or the server's limits on parts",
                cause);
    }

    /** A full disk is a bare IOException in the system's language, so it is known by where it was thrown. */
    private static boolean isServers(Throwable root) {
        if (!(root instanceof IOException)) {
            return root instanceof IllegalStateException
                    && NOT_SET_UP.matcher(String.valueOf(root.getMessage())).find();
        }
        StackTraceElement[] frames = root.getStackTrace();
        boolean tomcatsDirectory =
                frames.length > 0 && frames[0].getClassName().equals("org.apache.catalina.connector.Request");
        return tomcatsDirectory
                || root instanceof FileSystemException
                || root instanceof FileNotFoundException
                || Stream.of(frames)
                        .anyMatch(
                                frame -> FILE_CODE.matcher(frame.getClassName()).lookingAt());
    }

    /** Returns whether Jetty found no boundary at all, as in an empty body. Tomcat reports that as no parts. */
    static boolean endedBeforeAnyPart(ClientError failure) {
        return NestedExceptionUtils.getMostSpecificCause(failure) instanceof EOFException end
                && String.valueOf(end.getMessage()).contains("PREAMBLE");
    }
}
