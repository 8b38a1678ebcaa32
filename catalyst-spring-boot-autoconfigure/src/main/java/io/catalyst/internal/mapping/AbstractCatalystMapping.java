package io.catalyst.internal.mapping;

import io.catalyst.internal.encoding.ClientError;
import io.catalyst.internal.invoke.ActionHandler;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.Route;
import jakarta.servlet.http.HttpServletRequest;
import java.util.AbstractMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/** What both of our mappings do: they take the interceptors and CORS settings of Spring's, and make handlers. */
abstract class AbstractCatalystMapping extends AbstractHandlerMapping {

    /** Holds a resolution that waits for the other mappings to decline. */
    static final String PARKED = AbstractCatalystMapping.class.getName() + ".PARKED";

    private final RouteResolver resolver;
    private final ControllerActions controllers;

    AbstractCatalystMapping(RouteResolver resolver, ControllerActions controllers) {
        this.resolver = resolver;
        this.controllers = controllers;
    }

    final void inheritFrom(AbstractHandlerMapping springs) {
        HandlerInterceptor[] interceptors = springs.getAdaptedInterceptors();
        if (interceptors != null) {
            setInterceptors((Object[]) interceptors);
        }
        CorsConfigurationSource cors = springs.getCorsConfigurationSource();
        if (cors != null) {
            setCorsConfigurationSource(cors);
        }
        setCorsProcessor(springs.getCorsProcessor());
        setPatternParser(springs.getPatternParser());
        setApiVersionStrategy(springs.getApiVersionStrategy());
    }

    /** The inherited interceptors include the mapped ones already. */
    @Override
    protected final void detectMappedInterceptors(List<HandlerInterceptor> interceptors) {}

    final RouteResolver resolver() {
        return resolver;
    }

    final ActionHandler handlerFor(Match match, HttpServletRequest request) {
        Route route = match.route();
        request.setAttribute(BEST_MATCHING_PATTERN_ATTRIBUTE, route.template());
        ServerHttpObservationFilter.findObservationContext(request)
                .ifPresent(context -> context.setPathPattern(route.template()));
        if (match.path().isMalformed() && !resolver.replacesMalformedText()) {
            throw ClientError.badRequest("The path is not percent-encoded UTF-8 text");
        }
        ActionHandler handler = new ActionHandler(controllers.invoker(route.endpoint()), match);
        request.setAttribute(BEST_MATCHING_HANDLER_ATTRIBUTE, handler);
        request.setAttribute(URI_TEMPLATE_VARIABLES_ATTRIBUTE, new Variables(match));
        return handler;
    }

    @Override
    protected final boolean hasCorsConfigurationSource(Object handler) {
        return super.hasCorsConfigurationSource(handler) || crossOrigin(handler) != null;
    }

    @Override
    protected final @Nullable CorsConfiguration getCorsConfiguration(Object handler, HttpServletRequest request) {
        return crossOrigin(handler);
    }

    private @Nullable CorsConfiguration crossOrigin(Object handler) {
        return handler instanceof ActionHandler action
                ? controllers.crossOrigin(action.match().route())
                : null;
    }

    /** Few requests read the template's variables, so they are collected on demand. */
    private static final class Variables extends AbstractMap<String, String> {

        private final Match match;

        Variables(Match match) {
            this.match = match;
        }

        @Override
        public Set<Entry<String, String>> entrySet() {
            return match.variables().entrySet();
        }
    }
}
