package io.catalyst.bridge;

import io.catalyst.internal.session.SharedSession;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.WebUtils;

/** Gives each dispatch Perl's session, writes its changes at the end, and answers for a failure of the bridge. */
final class BridgeFilter implements Filter {

    /** After the filter that reads a proxy's headers, and before any that may want a user or a session. */
    static final int ORDER = Ordered.HIGHEST_PRECEDENCE + 50;

    private final PerlClient perl;

    BridgeFilter(PerlClient perl) {
        this.perl = perl;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest http = (HttpServletRequest) request;
        Visit visit = Visit.of(request);
        if (visit == null) {
            visit = new Visit(new Exchange(perl, new Browser(http)));
            request.setAttribute(SharedSession.ATTRIBUTE, visit);
        }
        BridgedResponse bridged = WebUtils.getNativeResponse(response, BridgedResponse.class);
        ServletResponse passed = response;
        if (bridged == null) {
            bridged = new BridgedResponse((HttpServletResponse) response, visit);
            passed = bridged;
        }
        visit.enter(request.getDispatcherType(), bridged);
        boolean wrapped = WebUtils.getNativeRequest(request, BridgedRequest.class) != null;
        try {
            chain.doFilter(wrapped ? request : new BridgedRequest(http, bridged, visit), passed);
        } catch (IOException | ServletException | RuntimeException ex) {
            if (visit.exchange().failure() != null && !visit.showsFailure()) {
                finish(request, bridged);
                return;
            }
            try {
                bridged.settle(); // As in Perl, what was changed before an error is kept.
            } catch (RuntimeException failure) {
                ex.addSuppressed(failure);
            }
            throw ex;
        }
        if (!request.isAsyncStarted()) {
            finish(request, bridged);
        }
    }

    /** A 503 is sent from here, whatever an exception handler has made of it. The container answers for the rest. */
    private static void finish(ServletRequest request, BridgedResponse response) throws IOException {
        try {
            response.settle();
        } catch (ResponseStatusException unavailable) {
            DispatcherType dispatch = request.getDispatcherType();
            if (response.isCommitted() || dispatch == DispatcherType.FORWARD) {
                throw unavailable;
            }
            if (dispatch != DispatcherType.ERROR) {
                ((HttpServletResponse) response.getResponse())
                        .sendError(unavailable.getStatusCode().value(), unavailable.getReason());
            }
        }
    }
}
