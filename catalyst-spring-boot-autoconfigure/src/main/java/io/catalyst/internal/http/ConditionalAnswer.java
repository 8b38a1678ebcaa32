package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/**
 * Answers 304 or 412 in place of a body. Only a GET or HEAD can be, since any other request has had its effect by now.
 */
record ConditionalAnswer(HttpServletRequest request, HttpServletResponse response, EarlierHeaders earlier) {

    /** Returns whether the request and the status are of a kind that conditions bear on. */
    boolean applies(int status) {
        return (status == HttpServletResponse.SC_OK || status == HttpServletResponse.SC_PARTIAL_CONTENT)
                && (request.getMethod().equals("GET") || request.getMethod().equals("HEAD"))
                && !response.isCommitted();
    }

    /** Takes the headers that a returned value will add to the response. */
    Preconditions conditions(HttpHeaders pending) {
        return new Preconditions(
                request, header(HttpHeaders.ETAG, pending), header(HttpHeaders.LAST_MODIFIED, pending));
    }

    private @Nullable String header(String name, HttpHeaders pending) {
        String value = pending.getFirst(name);
        return value != null ? value : response.getHeader(name);
    }

    /** Returns whether it has answered, so that the body is not to be sent. */
    boolean give() throws IOException {
        return applies(response.getStatus()) && give(HttpHeaders.EMPTY, true);
    }

    /** Leaves a 412 to the front-end server unless {@code mayRefuse}, since the client has that server's validators. */
    boolean give(HttpHeaders pending, boolean mayRefuse) throws IOException {
        Preconditions conditions = conditions(pending);
        if (conditions.tag() == null && conditions.modified() == null) {
            return false;
        }
        // ShallowEtagHeaderFilter has yet to give its tag.
        boolean tagIsFinal = conditions.tag() != null
                || WebUtils.getNativeResponse(response, ContentCachingResponseWrapper.class) == null;
        if (conditions.fail(tagIsFinal)) {
            if (mayRefuse) {
                add(pending);
                refuse(HttpServletResponse.SC_PRECONDITION_FAILED);
            }
            return mayRefuse;
        }
        if (!conditions.notModified()) {
            return false;
        }
        add(pending);
        response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        response.flushBuffer(); // Or Jetty would state a length of zero.
        return true;
    }

    /** Answers with a status alone, which no cache may keep in place of the body. */
    void refuse(int status) {
        response.resetBuffer();
        response.setStatus(status);
        response.setContentType(null);
        earlier.restore();
    }

    private void add(HttpHeaders pending) {
        pending.forEach((name, values) -> {
            boolean adds = name.equalsIgnoreCase(HttpHeaders.VARY) || name.equalsIgnoreCase(HttpHeaders.SET_COOKIE);
            for (int i = 0; i < values.size(); i++) {
                String value = values.get(i);
                Headers.check(name, value);
                if (i == 0 && !adds) {
                    response.setHeader(name, value);
                } else if (!response.getHeaders(name).contains(value)) {
                    response.addHeader(name, value);
                }
            }
        });
    }
}
