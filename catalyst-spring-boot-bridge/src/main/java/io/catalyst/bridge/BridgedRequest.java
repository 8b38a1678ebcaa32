package io.catalyst.bridge;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A request whose user and session are Perl's. */
final class BridgedRequest extends HttpServletRequestWrapper {

    private final Visit visit;
    private final BridgedResponse response;

    BridgedRequest(HttpServletRequest request, BridgedResponse response, Visit visit) {
        super(request);
        this.response = response;
        this.visit = visit;
    }

    @Override
    public @Nullable Principal getUserPrincipal() {
        return visit.user();
    }

    @Override
    public @Nullable String getRemoteUser() {
        PerlUser user = visit.user();
        return user == null ? null : user.name();
    }

    @Override
    public boolean isUserInRole(String role) {
        PerlUser user = visit.user();
        return user != null && user.roles().contains(role);
    }

    @Override
    public void logout() {
        visit.logout();
    }

    @Override
    public @Nullable HttpSession getSession() {
        return getSession(true);
    }

    @Override
    public @Nullable HttpSession getSession(boolean create) {
        return visit.session(create, getServletContext());
    }

    @Override
    public String changeSessionId() {
        Assert.state(getSession(false) != null, "The request has no session");
        Assert.state(!response.isCommitted(), "Cannot change the session's id after the response has been committed");
        return visit.changeId();
    }

    @Override
    public @Nullable String getRequestedSessionId() {
        return visit.load().id();
    }

    @Override
    public boolean isRequestedSessionIdValid() {
        HttpSession session = getSession(false);
        return session != null && !session.isNew() && session.getId().equals(getRequestedSessionId());
    }

    @Override
    public boolean isRequestedSessionIdFromCookie() {
        return getRequestedSessionId() != null;
    }

    @Override
    public boolean isRequestedSessionIdFromURL() {
        return false;
    }

    /** The container would go on with its own request and response. */
    @Override
    public AsyncContext startAsync() {
        return startAsync(this, response);
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse asyncResponse) {
        AsyncContext async = super.startAsync(request, asyncResponse);
        async.addListener(new LastSave(visit, response));
        return async;
    }
}
