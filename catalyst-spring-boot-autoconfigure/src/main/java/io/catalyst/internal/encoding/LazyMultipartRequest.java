package io.catalyst.internal.encoding;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Enumeration;
import java.util.Map;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;

/** Keeps the DispatcherServlet from parsing the body before an action has had the chance to refuse it. */
final class LazyMultipartRequest extends StandardMultipartHttpServletRequest {

    LazyMultipartRequest(HttpServletRequest request) {
        super(request, true);
    }

    /** Spring would add the name of every part, also of one that is not text. */
    @Override
    public Enumeration<String> getParameterNames() {
        return getRequest().getParameterNames();
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return getRequest().getParameterMap();
    }

    @Override
    protected void handleParseFailure(Throwable failure) {
        if (failure instanceof ClientError error) {
            throw error;
        }
        super.handleParseFailure(failure);
    }
}
