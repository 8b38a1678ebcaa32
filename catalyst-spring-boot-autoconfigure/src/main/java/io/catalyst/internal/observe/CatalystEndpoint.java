package io.catalyst.internal.observe;

import io.catalyst.Action;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.input.HeaderValue;
import io.catalyst.internal.mapping.Accepted;
import io.catalyst.internal.mapping.ImaginedRequest;
import io.catalyst.internal.mapping.RouteResolver;
import io.catalyst.internal.mapping.SpringsMatch;
import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Lookup;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.NearMisses;
import io.catalyst.internal.routing.Offer;
import io.catalyst.internal.routing.RequestFacts;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.Segments;
import io.catalyst.internal.text.Quoted;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.InvalidMimeTypeException;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/** Lists the routes or, given a path, explains what a request for it would run. It runs no action and asks no role. */
@Endpoint(id = "catalyst")
public class CatalystEndpoint {

    private final RouteDescriptions routes;
    private final ActionRegistry registry;
    private final RouteResolver resolver;

    public CatalystEndpoint(RouteDescriptions routes, RouteResolver resolver) {
        this.routes = routes;
        this.registry = routes.registry();
        this.resolver = resolver;
    }

    /**
     * Takes the path encoded, below the application's base, and with its query if it has one. A header is
     * {@code name:value}.
     */
    @ReadOperation
    public Map<String, Object> describe(
            @Nullable String path,
            @Nullable String method,
            @Nullable String contentType,
            @Nullable String scheme,
            @Nullable String accept,
            @Nullable String header) {
        if (path == null) {
            return Map.of(
                    "routes", routes.all(), "actions", registry.actions().size(), "unported", registry.unportedCount());
        }
        Accepted accepted = accepted(Objects.requireNonNullElse(accept, "*/*"));
        String[] pathAndQuery = path.split("\\?", 2);
        ImaginedRequest request = new ImaginedRequest(
                method == null ? "GET" : method.toUpperCase(Locale.ROOT),
                Objects.requireNonNullElse(scheme, "http"),
                pathAndQuery[0].startsWith("/") ? pathAndQuery[0] : "/" + pathAndQuery[0],
                pathAndQuery.length > 1 ? pathAndQuery[1] : null,
                headers(contentType, accept, header));
        Segments segments = Segments.parse(request.path());
        if (segments == null) {
            return Map.of("outcome", "no match: the path has an empty or dot segment");
        }
        Lookup lookup = resolver.lookup(
                segments,
                request.method(),
                new Facts(
                        request.scheme(),
                        StringUtils.hasText(contentType)
                                ? HeaderValue.parse(contentType).value()
                                : null,
                        resolver.queryOf(request.query()),
                        accepted));
        RouteResolver.Resolution resolution = resolver.resolve(segments, lookup);
        Match match = resolution == null ? null : resolution.match();
        SpringsMatch theirs = answeringMapping(resolution, request);
        Map<String, Object> answer =
                theirs != null ? routes.explain(theirs, lookup) : explain(resolution, request.method());
        List<Map<String, String>> misses = new ArrayList<>();
        if (theirs != null && match != null) {
            String rule = match.route().isLiteralFirst() ? "it is more specific" : "Spring's mappings are asked first";
            misses.add(miss(match.route(), "outranked by the mapping " + theirs.pattern() + ": " + rule));
        }
        NearMisses.of(registry.table(), segments, lookup, match)
                .forEach((route, reason) -> misses.add(miss(route, reason)));
        answer.put("nearMisses", misses);
        return answer;
    }

    private @Nullable SpringsMatch answeringMapping(
            RouteResolver.@Nullable Resolution resolution, ImaginedRequest request) {
        SpringsMatch theirs = request.matchIn(routes.springs(), resolver);
        return theirs == null
                        || resolution == null
                        || !resolution.comesFirst()
                        || resolver.isOutranked(resolution, theirs)
                ? theirs
                : null;
    }

    private static Accepted accepted(String accept) {
        try {
            return new Accepted(MediaType.parseMediaTypes(accept));
        } catch (InvalidMediaTypeException | InvalidMimeTypeException malformed) {
            String reason = "The accept parameter " + Quoted.of(accept) + " is not a list of media types";
            throw new InvalidEndpointRequestException(reason, reason, malformed);
        }
    }

    private static HttpHeaders headers(@Nullable String contentType, @Nullable String accept, @Nullable String header) {
        HttpHeaders headers = new HttpHeaders();
        if (StringUtils.hasText(contentType)) {
            headers.set(HttpHeaders.CONTENT_TYPE, contentType);
        }
        if (accept != null) {
            headers.set(HttpHeaders.ACCEPT, accept);
        }
        if (StringUtils.hasText(header)) {
            String[] parts = header.split(":", 2);
            headers.add(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
        }
        return headers;
    }

    private static Map<String, String> miss(Route route, String reason) {
        return new TreeMap<>(
                Map.of("action", route.endpoint().toString(), "route", route.template(), "reason", reason));
    }

    private Map<String, Object> explain(RouteResolver.@Nullable Resolution resolution, String verb) {
        Match match = resolution == null ? null : resolution.match();
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put(
                "outcome",
                match == null && resolver.hasUnported()
                        ? "no match, so 421 unless one of Spring's mappings or a static file takes it"
                        : outcome(resolution, verb));
        if (resolver.hasUnported()) {
            answer.put("ported", !resolver.isForPerl(resolution));
        }
        if (resolution != null && match != null && !resolution.redirects()) {
            answer.put("route", match.route().template());
            answer.put(
                    "actions",
                    registry.flowOf(match.route()).stream()
                            .map(Action::privatePath)
                            .toList());
            answer.put("captures", match.captures());
            answer.put("args", match.args());
        }
        return answer;
    }

    private static String outcome(RouteResolver.@Nullable Resolution resolution, String method) {
        if (resolution == null) {
            return "no match";
        }
        Match match = resolution.match();
        String outcome;
        if (resolution.redirects()) {
            outcome = "308 to the path without its trailing slash";
        } else if (match != null) {
            outcome = match.route().isGuarded() ? "match, if its roles agree" : "match";
        } else if (resolution.lookup().variesByAccept()) {
            outcome = "406";
        } else if (resolution.lookup().supportedContentTypes().isEmpty()) {
            outcome = (method.equals("OPTIONS") ? "200" : "405") + " with Allow: "
                    + String.join(", ", resolution.lookup().allowedMethods());
        } else {
            outcome = "415";
        }
        return resolution.comesFirst()
                ? outcome
                : outcome + ", unless one of Spring's mappings or a static file takes it";
    }

    private record Facts(
            String scheme, @Nullable String mediaType, MultiValueMap<String, String> query, Accepted accepted)
            implements RequestFacts {

        @Override
        public @Nullable Offer choose(List<String> types) {
            return accepted.choose(types);
        }

        @Override
        public List<String> queryValues(String name) {
            return query.getOrDefault(name, List.of());
        }

        @Override
        public boolean admits(ActionSpec action, List<String> args, List<String> captures) {
            return true;
        }
    }
}
