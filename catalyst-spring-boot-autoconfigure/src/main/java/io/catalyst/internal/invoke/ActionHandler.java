package io.catalyst.internal.invoke;

import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.routing.Lookup;
import io.catalyst.internal.routing.Match;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.HandlerMethod;

/** The handler of one request: to interceptors and exception resolvers, the endpoint's method. */
public final class ActionHandler extends HandlerMethod {

    private static final String SUSPENDED = ActionHandler.class.getName() + ".SUSPENDED";

    private static final String STAND_IN = ActionHandler.class.getName() + ".STAND_IN";

    private final BoundAction endpoint;
    private final Match match;
    private final Lookup lookup;

    private @Nullable HandlerMethod resultOf;
    private @Nullable ServletActionContext context;
    private boolean mustFinish = true;
    private @Nullable Supplier<HandlerMethod> thrower;

    public ActionHandler(BoundAction endpoint, Match match, Lookup lookup) {
        this(((MethodInvoker) endpoint.code()).handler(), endpoint, match, lookup);
    }

    /** Takes the endpoint's method on the bean that is to serve the request. */
    public ActionHandler(HandlerMethod method, BoundAction endpoint, Match match, Lookup lookup) {
        super(method);
        this.endpoint = endpoint;
        this.match = match;
        this.lookup = lookup;
    }

    /** Returns the handler that an async dispatch comes back to, or null if the dispatch is not for one. */
    public static @Nullable ActionHandler suspendedIn(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.ASYNC
                        && request.getAttribute(SUSPENDED) instanceof ActionHandler handler
                        && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult()
                ? handler
                : null;
    }

    /** Returns the handler whose actions have failed: the request's own, or that of a chained mapping's guards. */
    static @Nullable ActionHandler failed(HttpServletRequest request, @Nullable Object handler) {
        Object own = handler instanceof ActionHandler ? handler : request.getAttribute(STAND_IN);
        return own instanceof ActionHandler action
                        && handler instanceof HandlerMethod method
                        && method.getMethod().equals(action.getMethod())
                ? action
                : null;
    }

    /** Has the exception resolvers treat a failure of the request's handler method as one of these actions. */
    public void standIn(HttpServletRequest request) {
        request.setAttribute(STAND_IN, this);
    }

    /** Returns the type that {@code @Produces} and the client have agreed on, or null. */
    public @Nullable String producedType() {
        return lookup.producedType();
    }

    boolean variesByAccept() {
        return lookup.variesByAccept();
    }

    void servedBy(ServletActionContext c) {
        context = c;
    }

    /** Returns the context of the actions, once they have begun. */
    ServletActionContext context() {
        return Objects.requireNonNull(context);
    }

    BoundAction endpoint() {
        return endpoint;
    }

    public Match match() {
        return match;
    }

    /**
     * Notes what the request waits for.
     *
     * @param method the method whose result Spring is waiting for, or null for a writer
     * @param mustFinish false for events, which are whole however many arrive
     */
    void resumeWith(@Nullable HandlerMethod method, boolean mustFinish, HttpServletRequest request) {
        this.resultOf = method;
        this.mustFinish = mustFinish;
        request.setAttribute(SUSPENDED, this);
    }

    /**
     * A later result of the request, as after a forward, is another handler's, unless this one has just asked for it.
     */
    void forgetUnlessWaiting(HttpServletRequest request) {
        if (!WebAsyncUtils.getAsyncManager(request).isConcurrentHandlingStarted()) {
            request.removeAttribute(SUSPENDED);
        }
    }

    @Nullable
    HandlerMethod resultOf() {
        return resultOf;
    }

    /** Returns whether a time-out leaves the client with part of an answer. */
    boolean mustFinish() {
        return mustFinish;
    }

    void failedIn(Supplier<HandlerMethod> action) {
        thrower = action;
    }

    /** Returns the action that threw the request's exception, or null if none did. */
    @Nullable
    HandlerMethod thrower() {
        return thrower == null ? null : thrower.get();
    }
}
