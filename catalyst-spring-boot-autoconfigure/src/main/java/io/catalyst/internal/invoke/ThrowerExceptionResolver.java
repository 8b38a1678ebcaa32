package io.catalyst.internal.invoke;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Lets the {@code @ExceptionHandler}s beside the action that threw come after the endpoint's, and before advice. Spring
 * knows one controller for a request, so its resolver is shown that action in the endpoint's place.
 */
public final class ThrowerExceptionResolver implements HandlerExceptionResolver, Ordered {
    private final Supplier<HandlerExceptionResolver> springs;
    private final ContentNegotiationManager negotiation;
    private final Map<Class<?>, ExceptionHandlerMethodResolver> methods = new ConcurrentHashMap<>();

    public ThrowerExceptionResolver(Supplier<HandlerExceptionResolver> springs, ContentNegotiationManager negotiation) {
        this.springs = springs;
        this.negotiation = negotiation;
    }

    /** Just before Spring MVC's own. */
    @Override
    public int getOrder() {
        return -1;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        ActionHandler endpoint = ActionHandler.failed(request, handler);
        if (endpoint == null) {
            return null;
        }
        HandlerMethod thrower = endpoint.thrower();
        return thrower != null && handles(thrower, failure, request) && !handles(endpoint, failure, request)
                ? springs.get().resolveException(request, response, thrower, failure)
                : null;
    }

    private boolean handles(HandlerMethod action, Exception failure, HttpServletRequest request) {
        ExceptionHandlerMethodResolver own =
                methods.computeIfAbsent(action.getBeanType(), ExceptionHandlerMethodResolver::new);
        return own.hasExceptionMappings()
                && accepted(request).stream().anyMatch(type -> own.resolveExceptionMapping(failure, type) != null);
    }

    private List<MediaType> accepted(HttpServletRequest request) {
        try {
            return negotiation.resolveMediaTypes(new ServletWebRequest(request));
        } catch (HttpMediaTypeNotAcceptableException malformed) {
            return List.of(MediaType.ALL);
        }
    }
}
