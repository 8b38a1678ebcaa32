package io.catalyst.internal.mapping;

import io.catalyst.internal.invoke.AbortingExceptionResolver;
import io.catalyst.internal.invoke.ActionHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/** Answers the matches that start with a literal segment, ahead of Spring's mappings, and parks the rest. */
public final class CatalystHandlerMapping extends AbstractCatalystMapping {

    /** After Actuator's mappings; before router functions and {@code @RequestMapping}s. */
    private static final int ORDER = -50;

    private static final HttpRequestHandler SILENCE = (request, response) -> {};

    public CatalystHandlerMapping(
            RouteResolver resolver, ControllerActions controllers, AbstractHandlerMapping springs) {
        super(resolver, controllers);
        inheritFrom(springs);
        setOrder(ORDER);
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) {
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            request.removeAttribute(PARKED);
            if (request.getDispatcherType() == DispatcherType.ASYNC
                    && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult()) {
                return ActionHandler.suspendedIn(request);
            }
            if (request.getDispatcherType() == DispatcherType.ERROR
                    || request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) != null) {
                // The container would append its error page to what was sent.
                return AbortingExceptionResolver.isErrorPageSilenced(request) ? SILENCE : null;
            }
        }
        RouteResolver.Resolution resolution = resolver().resolve(request, true);
        if (resolution == null) {
            return null;
        }
        if (resolution.comesFirst()) {
            return handlerFor(Objects.requireNonNull(resolution.match()), request);
        }
        request.setAttribute(PARKED, resolution);
        return null;
    }
}
