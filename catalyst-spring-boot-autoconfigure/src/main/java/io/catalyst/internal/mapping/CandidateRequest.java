package io.catalyst.internal.mapping;

import io.catalyst.internal.http.HttpSettings;
import io.catalyst.internal.http.RequestFacade;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;

/** The request as a role sees it while matching, with the segments that its action would get. */
final class CandidateRequest extends RequestFacade {

    private final HttpServletRequest request;
    private final String path;
    private final List<String> args;
    private final List<String> captures;

    CandidateRequest(
            HttpServletRequest request, HttpSettings settings, String path, List<String> args, List<String> captures) {
        super(settings);
        this.request = request;
        this.path = path;
        this.args = args;
        this.captures = captures;
    }

    @Override
    public HttpServletRequest servletRequest() {
        return request;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public List<String> args() {
        return args;
    }

    @Override
    public List<String> captures() {
        return captures;
    }

    @Override
    public String match() {
        return ""; // Nothing has matched yet.
    }
}
