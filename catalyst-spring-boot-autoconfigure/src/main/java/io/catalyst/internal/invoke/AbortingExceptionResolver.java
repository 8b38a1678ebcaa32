package io.catalyst.internal.invoke;

import io.catalyst.internal.input.ClientError;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Makes the container drop the connection when an action fails after its headers were sent. Any other resolver would
 * end the response in good order, and the client would take part of an answer for the whole.
 */
public final class AbortingExceptionResolver implements HandlerExceptionResolver, Ordered {

    private static final String ABORTED = AbortingExceptionResolver.class.getName() + ".ABORTED";

    private static final int LONGEST_CAUSE_CHAIN = 50;

    /** By class, not by message: "Connection reset" may as well come from a database. */
    private static final Set<String> CLIENT_GONE =
            Set.of("ClientAbortException", "EofException", "AsyncRequestNotUsableException");

    static void silenceErrorPage(HttpServletRequest request) {
        request.setAttribute(ABORTED, true);
    }

    private static boolean isCausedBy(Throwable failure, Set<String> classNames) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(LONGEST_CAUSE_CHAIN)
                .anyMatch(cause -> classNames.contains(cause.getClass().getSimpleName()));
    }

    public static boolean isErrorPageSilenced(HttpServletRequest request) {
        return request.getAttribute(ABORTED) != null;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        ActionHandler action = ActionHandler.failed(request, handler);
        if (action == null
                || !response.isCommitted()
                || (failure instanceof AsyncRequestTimeoutException && !action.mustFinish())) {
            return null;
        }
        boolean unreadable = failure instanceof ClientError;
        if (unreadable && response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST) {
            return new ModelAndView(); // Tomcat has already answered a body that it could not read.
        }
        silenceErrorPage(request);
        if (unreadable ? Connections.drop(request, response) : isCausedBy(failure, CLIENT_GONE)) {
            return new ModelAndView();
        }
        throw new IllegalStateException(
                handler + " failed after its response had begun, so the connection is dropped", failure);
    }
}
