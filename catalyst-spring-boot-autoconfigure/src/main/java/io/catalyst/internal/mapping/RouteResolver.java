package io.catalyst.internal.mapping;

import io.catalyst.Request;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.http.HttpSettings;
import io.catalyst.internal.http.RequestUris;
import io.catalyst.internal.input.ContainerParameters;
import io.catalyst.internal.input.FormParser;
import io.catalyst.internal.input.HeaderValue;
import io.catalyst.internal.input.RequestContent;
import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Lookup;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.Offer;
import io.catalyst.internal.routing.RequestFacts;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.Segments;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.MultiValueMap;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.HandlerExecutionChain;

/** Puts a servlet request to the route table. */
public final class RouteResolver {

    private final ActionRegistry actions;
    private final HttpSettings settings;
    private final boolean matchesTrailingSlash;
    private final boolean redirectsTrailingSlash;
    private final boolean matchesOptions;
    private final ContentNegotiationManager negotiation;
    private final RivalMappings rivals;

    /**
     * What the table says of a request.
     *
     * @param match null if only the method, the content type or Accept was wrong
     * @param redirects whether the request is to be sent on to its path without the trailing slash
     */
    public record Resolution(
            Segments path, Lookup lookup, @Nullable Match match, boolean redirects) {

        /** Returns whether the request is answered before Spring's own mappings see it. */
        public boolean comesFirst() {
            return match != null && !redirects && match.route().isLiteralFirst();
        }

        /** Returns whether an action has asked for the request's method, and so answers it beside other mappings. */
        boolean namesMethod() {
            return !redirects
                    && (match != null
                            ? match.route().namesMethods()
                            : !lookup.supportedContentTypes().isEmpty() || lookup.variesByAccept());
        }
    }

    public RouteResolver(
            ActionRegistry actions,
            HttpSettings settings,
            boolean matchesTrailingSlash,
            boolean redirectsTrailingSlash,
            boolean matchesOptions,
            ContentNegotiationManager negotiation,
            RivalMappings rivals) {
        this.rivals = rivals;
        this.negotiation = negotiation;
        this.matchesOptions = matchesOptions;
        this.actions = actions;
        this.settings = settings;
        this.matchesTrailingSlash = matchesTrailingSlash;
        this.redirectsTrailingSlash = redirectsTrailingSlash;
    }

    /**
     * Resolves a request for a filter. Roles and converters may read the body or need a user, so they are taken to
     * agree.
     */
    @Nullable
    Resolution foresee(HttpServletRequest request) {
        return resolve(request, null);
    }

    /**
     * Returns null if no route comes near.
     *
     * @param elsewhere tells whether another mapping or a static file would take a request; null to ask no role or
     *     converter
     */
    @Nullable
    Resolution resolve(HttpServletRequest request, @Nullable Predicate<HttpServletRequest> elsewhere) {
        String sent = RequestUris.pathWithinApplication(request);
        Segments path = actions.table().mayMatch(sent) ? Segments.parse(sent) : null;
        if (path == null) {
            return null;
        }
        String method = request.getMethod();
        if (method.equals("OPTIONS") && CorsUtils.isPreFlightRequest(request)) {
            method = request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD);
        }
        return resolve(path, lookup(path, method, new Facts(request, path, elsewhere)));
    }

    /** Returns what judges the conditions of a route for a request that Spring has matched. */
    public Lookup lookup(Segments path, HttpServletRequest request) {
        return lookup(path, request.getMethod(), new Facts(request, path, any -> false));
    }

    public Lookup lookup(Segments path, String method, RequestFacts facts) {
        return new Lookup(path, method, facts, matchesOptions);
    }

    public @Nullable Resolution resolve(Segments path, Lookup lookup) {
        boolean redirects = path.hasTrailingSlash() && !matchesTrailingSlash;
        if (redirects && !redirectsTrailingSlash) {
            return null;
        }
        Match match = lookup.in(actions.table());
        if (match == null
                && lookup.allowedMethods().isEmpty()
                && lookup.supportedContentTypes().isEmpty()
                && !lookup.variesByAccept()) {
            return null;
        }
        return new Resolution(path, lookup, match, redirects);
    }

    /** Returns whether a more specific mapping may have the path of a match that would come first. */
    private boolean isContested(Resolution resolution) {
        Match match = resolution.match();
        return match != null && !resolution.redirects() && rivals.contest(match);
    }

    /** Returns whether a mapping's match answers instead of one that would come first. */
    public boolean isOutranked(Resolution resolution, SpringsMatch theirs) {
        return isContested(resolution) && rivals.outranks(theirs, Objects.requireNonNull(resolution.match()));
    }

    /** Tells a filter whether a more specific mapping answers. The body is not read. */
    boolean foreseesRival(Resolution resolution, HttpServletRequest request) {
        return isContested(resolution)
                && rivals.outrank(Objects.requireNonNull(resolution.match()), new Probe(request, this));
    }

    /** Returns the handler of a more specific mapping, or null if none answers. */
    @Nullable
    HandlerExecutionChain rivalOf(Resolution resolution, HttpServletRequest request) throws Exception {
        return isContested(resolution) && rivals.outrank(Objects.requireNonNull(resolution.match()), request)
                ? rivals.handlerFor(request)
                : null;
    }

    public boolean hasUnported() {
        return actions.unportedCount() > 0;
    }

    /** Returns whether the actions leave a request to Perl: one of its flow is unported, or any is and none matches. */
    public boolean isForPerl(@Nullable Resolution resolution) {
        Match match = resolution == null ? null : resolution.match();
        return hasUnported() && (match == null || !actions.isPorted(match.route()));
    }

    boolean replacesMalformedText() {
        return settings.input().lenient();
    }

    /** Parses a query for {@code @Query}. A malformed one is refused when an action reads it, not here. */
    public MultiValueMap<String, String> queryOf(@Nullable String query) {
        return FormParser.parseQuery(query, settings.input().tolerant()).toMap();
    }

    private final class Facts implements RequestFacts {

        private final HttpServletRequest request;
        private final Segments path;
        private final @Nullable Predicate<HttpServletRequest> elsewhere;
        private final boolean askApplication;
        private @Nullable MultiValueMap<String, String> query;
        private @Nullable Accepted accepted;

        Facts(HttpServletRequest request, Segments path, @Nullable Predicate<HttpServletRequest> elsewhere) {
            this.request = request;
            this.path = path;
            this.elsewhere = elsewhere;
            this.askApplication = elsewhere != null;
        }

        @Override
        public String scheme() {
            return request.getScheme();
        }

        @Override
        public @Nullable String mediaType() {
            String type = HeaderValue.parse(request.getContentType()).value();
            return type.isEmpty() ? null : type;
        }

        @Override
        public List<String> queryValues(String name) {
            if (query == null) {
                query = ContainerParameters.isMock(request)
                        ? RequestContent.of(request, settings.input().tolerant())
                                .query()
                                .toMap()
                        : queryOf(request.getQueryString());
            }
            return query.getOrDefault(name, List.of());
        }

        @Override
        public @Nullable Offer choose(List<String> types) {
            if (!askApplication || CorsUtils.isPreFlightRequest(request)) {
                return RequestFacts.super.choose(types); // A strategy may read a parameter.
            }
            accepted = accepted != null ? accepted : Accepted.by(request, negotiation);
            return accepted.choose(types);
        }

        @Override
        public boolean mayConvert() {
            return askApplication && !CorsUtils.isPreFlightRequest(request);
        }

        /** Other mappings and static files come before a route that yields in any case. */
        @Override
        public boolean isWantedElsewhere(Route route) {
            return hasUnported() || (route.isLiteralFirst() && elsewhere != null && elsewhere.test(request));
        }

        @Override
        public boolean admits(ActionSpec spec, List<String> args, List<String> captures) {
            if (!askApplication) {
                return true;
            }
            BoundAction action = actions.of(spec);
            Request candidate = new CandidateRequest(request, settings, path.raw(), args, captures);
            return action.code().roles().stream().allMatch(role -> role.matches(action, candidate));
        }
    }
}
