package io.catalyst.internal.input;

import io.catalyst.internal.text.Quoted;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.json.JsonMapper;

/** A request that cannot be read. Its reason names the place, and is safe to show and to log. */
public final class ClientError extends ResponseStatusException {

    private static final long serialVersionUID = 1L;

    public ClientError(HttpStatus status, String reason, @Nullable Throwable cause) {
        super(status, reason, cause);
    }

    public static ClientError badRequest(String reason) {
        return new ClientError(HttpStatus.BAD_REQUEST, reason, null);
    }

    public static ClientError unsupported(String reason) {
        return new ClientError(HttpStatus.UNSUPPORTED_MEDIA_TYPE, reason, null);
    }

    static ClientError unknownCharset(String source, String label) {
        return unsupported(source + " names the unknown charset " + Quoted.of(label));
    }

    /** Returns the error that a failure is, or that the servlet machinery has wrapped; else null. */
    static @Nullable ClientError in(Exception failure) {
        return (failure instanceof ServletException ? failure.getCause() : failure) instanceof ClientError error
                ? error
                : null;
    }

    /** Answers with problem details or, for a browser, the application's error page. */
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String accept = request.getHeader(HttpHeaders.ACCEPT);
        if (accept != null && accept.contains(MediaType.TEXT_HTML_VALUE)) {
            response.sendError(getStatusCode().value(), getReason());
            return;
        }
        Map<String, @Nullable Object> problem = new LinkedHashMap<>();
        problem.put("title", getBody().getTitle());
        problem.put("status", getStatusCode().value());
        problem.put("detail", getReason());
        response.setStatus(getStatusCode().value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(problem));
    }
}
