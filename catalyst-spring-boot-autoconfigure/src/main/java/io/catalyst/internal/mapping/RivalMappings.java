package io.catalyst.internal.mapping;

import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.PatternTree;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.routing.Specificity;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * The mappings of Spring's that are more specific than a route, and so answer in its place. A route that yields to all
 * of Spring's mappings has no rivals.
 */
public final class RivalMappings implements SmartInitializingSingleton {

    private final RouteTable table;
    private final RequestMappingHandlerMapping springs;
    private final Set<List<Object>> versioned = new HashSet<>();
    private PatternTree patterns = new PatternTree(List.of());

    /** For each action, those of its routes that have a rival, or null if none has. */
    private final @Nullable List<Route>[] contested;

    @SuppressWarnings({"unchecked", "rawtypes"}) // An array, since every request reads it.
    public RivalMappings(RouteTable table, RequestMappingHandlerMapping springs) {
        this.table = table;
        this.springs = springs;
        this.contested = new List[table.actions().size()];
    }

    /** Waits until now, since a bean may register mappings while it is created. */
    @Override
    public void afterSingletonsInstantiated() {
        if (table.routes().isEmpty()) {
            return;
        }
        List<PatternTree.Entry> entries = new ArrayList<>();
        springs.getHandlerMethods().forEach((info, handler) -> {
            boolean hasVersion = info.getVersionCondition().getVersion() != null;
            for (String pattern : info.getPatternValues()) {
                entries.add(new PatternTree.Entry(PrivatePaths.split(pattern), hasVersion));
                if (hasVersion) {
                    versioned.add(List.of(handler, pattern));
                }
            }
        });
        patterns = new PatternTree(entries);
        for (ActionSpec action : table.actions()) {
            List<Route> routes = table.routesOf(action).stream()
                    .filter(route -> route.isLiteralFirst() && patterns.contests(route))
                    .toList();
            contested[action.index()] = routes.isEmpty() ? null : routes;
        }
    }

    /** Returns whether Spring has to be asked about a match. */
    boolean contest(Match match) {
        List<Route> routes = contested[match.route().endpoint().index()];
        return routes != null && routes.contains(match.route()) && patterns.contests(match.route(), match.path());
    }

    /** Returns whether Spring's best match for the request answers instead of a contested one. */
    boolean outrank(Match match, HttpServletRequest request) {
        SpringsMatch theirs = SpringsMatch.of(springs, request);
        if (theirs == null && CorsUtils.isPreFlightRequest(request)) {
            // Spring names no match if several allow CORS, so it is asked about the request that is announced.
            theirs = SpringsMatch.of(springs, new HttpServletRequestWrapper(request) {
                @Override
                public String getMethod() {
                    return request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD);
                }
            });
        }
        return theirs != null && outranks(theirs, match);
    }

    boolean outranks(SpringsMatch theirs, Match match) {
        return Specificity.of(PrivatePaths.split(theirs.pattern()), match.route())
                .wins(theirs.versionAsked() && versioned.contains(List.of(theirs.handler(), theirs.pattern())));
    }

    /** Asks Spring's own mapping and no other, since nothing else has outranked the action. */
    @Nullable
    HandlerExecutionChain handlerFor(HttpServletRequest request) throws Exception {
        return springs.getHandler(request);
    }
}
