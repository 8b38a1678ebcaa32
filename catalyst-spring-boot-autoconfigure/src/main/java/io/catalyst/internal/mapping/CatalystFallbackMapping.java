package io.catalyst.internal.mapping;

import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.http.RequestUris;
import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.invoke.ActionHandler;
import io.catalyst.internal.routing.Lookup;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.Segments;
import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.Quoted;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.AbstractMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.RequestPath;
import org.springframework.util.StringUtils;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UrlPathHelper;

/**
 * Makes the handler of what {@link CatalystHandlerMapping} has resolved, with the interceptors, CORS settings and API
 * versioning of Spring's mapping. As a bean it comes once everything but the bare resource handler has declined.
 */
public final class CatalystFallbackMapping extends AbstractHandlerMapping {

    /** Holds the resolution of this dispatch. */
    static final String PARKED = CatalystFallbackMapping.class.getName() + ".PARKED";

    /** Just before the welcome page's 406 and the resource handlers. */
    static final int ORDER = LOWEST_PRECEDENCE - 11;

    private final RouteResolver resolver;
    private final ActionRegistry actions;
    private final Function<Route, @Nullable CorsConfiguration> crossOrigins;
    private final StaticFiles staticFiles;

    public CatalystFallbackMapping(
            RouteResolver resolver,
            ActionRegistry actions,
            Function<Route, @Nullable CorsConfiguration> crossOrigins,
            AbstractHandlerMapping springs,
            ResourceUrlProvider resources) {
        this.resolver = resolver;
        this.actions = actions;
        this.crossOrigins = crossOrigins;
        this.staticFiles = new StaticFiles(resources);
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
        adoptUrlPathHelper(springs);
        setApiVersionStrategy(springs.getApiVersionStrategy());
        setOrder(ORDER);
    }

    @SuppressWarnings("removal") // It serves the applications that still match with AntPathMatcher.
    private void adoptUrlPathHelper(AbstractHandlerMapping springs) {
        setUrlPathHelper(springs.getUrlPathHelper());
    }

    /** The inherited interceptors include the mapped ones already. */
    @Override
    protected void detectMappedInterceptors(List<HandlerInterceptor> interceptors) {}

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) throws ServletException {
        Object held = request.getAttribute(PARKED);
        if (held != null && !usesPathPatterns()) {
            initLookupPath(request); // Or an Ant pattern would be judged on the path as it was sent, escapes and all.
        }
        if (held instanceof ActionHandler suspended) {
            showRoutedPath(suspended.match().path(), request);
            showProducedType(suspended, request);
            return suspended;
        }
        if (held == Misdirected.HANDLER) {
            return staticFiles.has(request) ? null : held;
        }
        if (!(held instanceof RouteResolver.Resolution found) || (!found.comesFirst() && staticFiles.has(request))) {
            return null;
        }
        if (resolver.isForPerl(found)) {
            return Misdirected.HANDLER;
        }
        if (found.redirects()) {
            String path = StringUtils.trimTrailingCharacter(found.path().raw(), '/');
            return new SlashRedirect(
                    RequestUris.basePath(request) + Percent.RAW_PATH.encode(path), RequestUris.querySuffix(request));
        }
        if (found.match() != null) {
            return handlerFor(found.match(), found.lookup(), request);
        }
        if (found.lookup().variesByAccept()) {
            throw new NotAcceptable(MediaType.parseMediaTypes(found.lookup().unacceptableTypes()));
        }
        List<String> types = found.lookup().supportedContentTypes();
        if (!types.isEmpty()) {
            throw unsupported(request, MediaType.parseMediaTypes(types));
        }
        Set<String> allowed = found.lookup().allowedMethods();
        if (request.getMethod().equals("OPTIONS")) {
            return answer(HttpStatus.OK, HttpHeaders.ALLOW, String.join(",", allowed));
        }
        throw new HttpRequestMethodNotSupportedException(request.getMethod(), allowed);
    }

    boolean hasStaticFile(HttpServletRequest request) {
        return staticFiles.has(request);
    }

    private static HttpMediaTypeNotSupportedException unsupported(
            HttpServletRequest request, List<MediaType> supported) {
        try {
            return new HttpMediaTypeNotSupportedException(
                    MediaType.parseMediaType(request.getContentType()),
                    supported,
                    HttpMethod.valueOf(request.getMethod()));
        } catch (InvalidMediaTypeException malformed) {
            return new HttpMediaTypeNotSupportedException(
                    "Content-Type " + Quoted.of(request.getContentType()) + " is not supported", supported);
        }
    }

    private static HttpRequestHandler answer(HttpStatus status, String header, String value) {
        return (request, response) -> {
            response.setStatus(status.value());
            response.setHeader(header, value);
        };
    }

    private ActionHandler handlerFor(Match match, Lookup lookup, HttpServletRequest request) {
        Route route = match.route();
        request.setAttribute(BEST_MATCHING_PATTERN_ATTRIBUTE, route.template());
        ServerHttpObservationFilter.findObservationContext(request)
                .ifPresent(context -> context.setPathPattern(route.template()));
        if (match.path().isMalformed() && !resolver.replacesMalformedText()) {
            throw ClientError.badRequest("The path is not percent-encoded UTF-8 text");
        }
        ActionHandler handler = new ActionHandler(actions.of(route.endpoint()), match, lookup);
        showProducedType(handler, request);
        request.setAttribute(BEST_MATCHING_HANDLER_ATTRIBUTE, handler);
        request.setAttribute(URI_TEMPLATE_VARIABLES_ATTRIBUTE, new Variables(match));
        request.setAttribute(PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE, match.path().sent());
        showRoutedPath(match.path(), request);
        return handler;
    }

    /**
     * Has the patterns of interceptors and CORS mappings judged on the path as it was routed: {@code ;x} is part of its
     * segment, and a trailing slash is not there.
     */
    private void showRoutedPath(Segments path, HttpServletRequest request) {
        if (path.hasTrailingSlash() || path.hasSemicolon()) {
            RequestPath sent = ServletRequestPathUtils.parse(request);
            String prefix = sent.value()
                    .substring(
                            0,
                            sent.value().length()
                                    - sent.pathWithinApplication().value().length());
            String routed = StringUtils.trimTrailingCharacter(path.raw(), '/').replace(";", "%3B");
            ServletRequestPathUtils.setParsedRequestPath(RequestPath.parse(prefix + "/" + routed, prefix), request);
            if (!usesPathPatterns()) {
                request.setAttribute(
                        UrlPathHelper.PATH_ATTRIBUTE,
                        IntStream.range(0, path.size())
                                .mapToObj(i -> path.get(i).replace("/", "%2F"))
                                .collect(Collectors.joining("/", "/", "")));
            }
        }
    }

    /** Spring's message converters write this type, and not one that a mapping before a forward has left. */
    private static void showProducedType(ActionHandler handler, HttpServletRequest request) {
        String type = handler.producedType();
        request.setAttribute(
                PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, type == null ? null : Set.of(MediaType.parseMediaType(type)));
    }

    /** Neither an interceptor nor a CORS mapping of this application has a say in what Perl answers. */
    @Override
    protected HandlerExecutionChain getHandlerExecutionChain(Object handler, HttpServletRequest request) {
        return handler == Misdirected.HANDLER
                ? new HandlerExecutionChain(handler)
                : super.getHandlerExecutionChain(handler, request);
    }

    @Override
    protected HandlerExecutionChain getCorsHandlerExecutionChain(
            HttpServletRequest request, HandlerExecutionChain chain, @Nullable CorsConfiguration config) {
        return chain.getHandler() == Misdirected.HANDLER
                ? chain
                : super.getCorsHandlerExecutionChain(request, chain, config);
    }

    @Override
    protected boolean hasCorsConfigurationSource(Object handler) {
        return super.hasCorsConfigurationSource(handler) || crossOrigin(handler) != null;
    }

    @Override
    protected @Nullable CorsConfiguration getCorsConfiguration(Object handler, HttpServletRequest request) {
        return crossOrigin(handler);
    }

    private @Nullable CorsConfiguration crossOrigin(Object handler) {
        return handler instanceof ActionHandler action
                ? crossOrigins.apply(action.match().route())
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

    @SuppressWarnings("serial") // As its superclass.
    private static final class NotAcceptable extends HttpMediaTypeNotAcceptableException {

        NotAcceptable(List<MediaType> supported) {
            super(supported);
        }

        @Override
        public HttpHeaders getHeaders() {
            HttpHeaders headers = HttpHeaders.copyOf(super.getHeaders());
            headers.setVary(List.of(HttpHeaders.ACCEPT));
            return headers;
        }
    }
}
