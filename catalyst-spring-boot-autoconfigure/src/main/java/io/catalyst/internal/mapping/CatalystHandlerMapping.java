package io.catalyst.internal.mapping;

import io.catalyst.internal.invoke.AbortingExceptionResolver;
import io.catalyst.internal.invoke.ActionHandler;
import io.catalyst.internal.routing.Lookup;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.cors.PreFlightRequestHandler;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Answers the matches that start with a literal segment, ahead of all but a more specific mapping, and lets the rest
 * yield.
 */
public final class CatalystHandlerMapping implements HandlerMapping, Ordered {

    /** After Actuator's mappings; before router functions and {@code @RequestMapping}s. */
    private static final int ORDER = -50;

    private static final HttpRequestHandler SILENCE = (request, response) -> {};

    private final RouteResolver resolver;
    private final CatalystFallbackMapping actions;
    private final OtherMappings others;

    public CatalystHandlerMapping(RouteResolver resolver, CatalystFallbackMapping actions, OtherMappings others) {
        this.resolver = resolver;
        this.actions = actions;
        this.others = others;
    }

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public boolean usesPathPatterns() {
        return actions.usesPathPatterns();
    }

    @Override
    public @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) throws Exception {
        DispatcherType dispatch = request.getDispatcherType();
        if (dispatch != DispatcherType.REQUEST) {
            request.removeAttribute(CatalystFallbackMapping.PARKED);
            if (dispatch == DispatcherType.ASYNC
                    && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult()) {
                request.setAttribute(CatalystFallbackMapping.PARKED, ActionHandler.suspendedIn(request));
                return actions.getHandler(request);
            }
            if (dispatch == DispatcherType.ERROR || request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) != null) {
                // The container would append its error page to what was sent.
                return AbortingExceptionResolver.isErrorPageSilenced(request)
                        ? new HandlerExecutionChain(SILENCE)
                        : null;
            }
        }
        RouteResolver.Resolution resolution = resolver.resolve(request, this::isWantedElsewhere);
        if (resolution == null) {
            if (dispatch == DispatcherType.REQUEST && resolver.hasUnported()) {
                request.setAttribute(CatalystFallbackMapping.PARKED, Misdirected.HANDLER);
            }
            return null;
        }
        HandlerExecutionChain rival = resolver.rivalOf(resolution, request);
        if (rival != null) {
            return rival;
        }
        request.setAttribute(CatalystFallbackMapping.PARKED, resolution);
        if (resolution.comesFirst()) {
            return actions.getHandler(request);
        }
        return resolution.namesMethod() || !resolution.lookup().namedMethods().isEmpty()
                ? besideOthers(resolution, request)
                : null;
    }

    private boolean isWantedElsewhere(HttpServletRequest request) {
        try {
            return others.claim(new Probe(request, resolver)) || actions.hasStaticFile(request);
        } catch (HttpRequestMethodNotSupportedException wrongMethod) {
            return false;
        } catch (Exception objection) {
            return true; // It knows the path, and may take the request once it sees the body.
        }
    }

    /** Shares a path with Spring's mappings, which left to themselves would answer 405 for the actions' methods. */
    private @Nullable HandlerExecutionChain besideOthers(
            RouteResolver.Resolution resolution, HttpServletRequest request) throws Exception {
        HandlerExecutionChain theirs;
        try {
            theirs = others.find(request, ORDER);
        } catch (ServletException objection) {
            HandlerExecutionChain ours = resolution.namesMethod() && OtherMappings.isNearMiss(objection)
                    ? actions.getHandler(request)
                    : null;
            if (ours != null) {
                return ours;
            }
            if (objection instanceof HttpRequestMethodNotSupportedException wrong) {
                Set<String> allowed = new TreeSet<>(resolution.lookup().namedMethods());
                Collections.addAll(allowed, Objects.requireNonNullElse(wrong.getSupportedMethods(), new String[0]));
                throw new HttpRequestMethodNotSupportedException(wrong.getMethod(), allowed);
            }
            throw objection;
        }
        HttpHeaders options = theirs == null ? null : OtherMappings.ownAnswerToOptions(theirs);
        if (theirs == null || (resolution.namesMethod() && (options != null || refusesPreflight(theirs, request)))) {
            return actions.getHandler(request);
        }
        if (options != null) {
            Set<HttpMethod> allowed = new LinkedHashSet<>(options.getAllow());
            Lookup.withImplied(resolution.lookup().namedMethods())
                    .forEach(method -> allowed.add(HttpMethod.valueOf(method)));
            options.setAllow(allowed);
        }
        return theirs;
    }

    /** Spring hides whose preflight it answers, but notes the handler that it found. */
    private static boolean refusesPreflight(HandlerExecutionChain theirs, HttpServletRequest request) {
        return theirs.getHandler() instanceof PreFlightRequestHandler
                && request.getAttribute(BEST_MATCHING_HANDLER_ATTRIBUTE) == null;
    }
}
