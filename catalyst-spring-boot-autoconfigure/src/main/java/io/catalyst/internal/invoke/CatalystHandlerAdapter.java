package io.catalyst.internal.invoke;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;

/** Runs a request's actions. It comes first, since Spring's adapter would take the handler for one of its own. */
public final class CatalystHandlerAdapter implements HandlerAdapter, Ordered {

    private final CatalystRuntime runtime;

    public CatalystHandlerAdapter(CatalystRuntime runtime) {
        this.runtime = runtime;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return handler instanceof ActionHandler;
    }

    @Override
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws Exception {
        ActionHandler action = (ActionHandler) handler;

        Object mutex = runtime.mvc().settings().admit(request);
        if (mutex == null) {
            return serve(request, response, action);
        }
        synchronized (mutex) {
            return serve(request, response, action);
        }
    }

    private @Nullable ModelAndView serve(HttpServletRequest request, HttpServletResponse response, ActionHandler action)
            throws Exception {
        if (ActionHandler.suspendedIn(request) == null) {
            return new ServletActionContext(runtime, action, request, response).serve();
        }
        try {
            return resume(request, response, action);
        } finally {
            action.forgetUnlessWaiting(request);
        }
    }

    private @Nullable ModelAndView resume(
            HttpServletRequest request, HttpServletResponse response, ActionHandler action) throws Exception {
        action.context().resumed();
        HandlerMethod resultOf = action.resultOf();
        if (resultOf != null) {
            return action.context().withStash(runtime.mvc().adapter().handle(request, response, resultOf));
        }
        OpenWriter.resume(action, request, response);
        return null;
    }
}
