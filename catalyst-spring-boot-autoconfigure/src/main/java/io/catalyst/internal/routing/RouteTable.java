package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Every action and route of an application. It is built once, and safe to share. */
public final class RouteTable {

    private final ChainLinker linker;
    private final List<ActionSpec> actions;
    private final List<List<Route>> routesByAction;
    private final List<Route> routes;
    private final List<Route> regexes = new ArrayList<>();
    private final Node paths = new Node(null);
    private final Node chains = new Node(null);

    /**
     * Checks and links the declarations, which are in declared order.
     *
     * @param signatures gives an action's signature, knowing the links that lead to it
     * @throws SetupException if a declaration cannot work
     */
    public RouteTable(
            List<Declaration> declarations, BiFunction<Declaration, List<Declaration>, Signature> signatures) {
        this.linker = new ChainLinker(declarations, signatures);
        this.actions = linker.link();
        this.routesByAction = actions.stream().map(Route::allOf).toList();
        this.routes = routesByAction.stream().flatMap(List::stream).toList();
        for (Route route : routes) {
            if (route.kind() == Route.Kind.REGEX) {
                regexes.add(route);
            } else {
                (route.kind() == Route.Kind.CHAINED ? chains : paths).add(route);
            }
        }
    }

    public List<ActionSpec> actions() {
        return actions;
    }

    public List<Route> routes() {
        return routes;
    }

    public List<Route> routesOf(ActionSpec action) {
        return routesByAction.get(action.index());
    }

    /** Returns the links above a chained mapping, outermost first. */
    public List<ActionSpec> linksAbove(Declaration mapping) {
        return linker.linksAbove(mapping);
    }

    /** Returns the route of a chained mapping's links. It is not in the table, since Spring does the matching. */
    public Route below(Declaration mapping, Signature signature, int index) {
        return Route.allOf(new ActionSpec(index, mapping, signature, linksAbove(mapping)))
                .get(0);
    }

    /**
     * Returns false only if no route starts as this encoded path does. It spares most of Spring's requests the parsing.
     */
    public boolean mayMatch(String rawPath) {
        if (!regexes.isEmpty() || chains.takesAnySegment() || paths.takesAnySegment() || !rawPath.startsWith("/")) {
            return true;
        }
        int end = rawPath.indexOf('/', 1);
        String first = rawPath.substring(1, end < 0 ? rawPath.length() : end);
        return first.isEmpty()
                || first.indexOf('%') >= 0
                || first.indexOf(';') >= 0
                || chains.named(first) != null
                || paths.named(first) != null;
    }

    /** Tries the whole path, then drops one segment at a time into the args. */
    @Nullable
    Match search(Segments path, Judge judge) {
        Node deepest = paths.descend(path);
        String encoded = regexes.isEmpty() ? "" : path.canonical(path.size());
        int end = encoded.length();
        Node node = deepest;
        for (int length = path.size(); length >= 0; length--) {
            Match match = null;
            if (node != null && node.depth == length) {
                match = searchNode(node, length == path.size(), judge);
                node = node.parent;
            }
            if (match == null && length == path.size()) {
                match = BestChain.find(chains, path, judge);
            }
            if (match == null && !regexes.isEmpty()) {
                match = searchRegexes(encoded, end, length, judge);
                end = Math.max(0, encoded.lastIndexOf('/', end - 1));
            }
            if (match != null) {
                return match;
            }
        }
        for (node = deepest; node != null; node = node.parent) {
            if (node.fallback != null) {
                return judge.accept(node.fallback, List.of(), 0);
            }
        }
        return null;
    }

    private static @Nullable Match searchNode(Node node, boolean wholePath, Judge judge) {
        Match match = wholePath && node.index != null ? judge.accept(node.index, List.of(), node.depth) : null;
        for (int i = 0; match == null && i < node.routes.size(); i++) {
            match = judge.accept(node.routes.get(i), List.of(), node.depth);
        }
        return match;
    }

    private @Nullable Match searchRegexes(String encoded, int end, int length, Judge judge) {
        for (Route route : regexes) {
            List<String> groups = Objects.requireNonNull(route.regex()).match(encoded, end);
            Match match = groups == null ? null : judge.accept(route, groups, length);
            if (match != null) {
                return match;
            }
        }
        return null;
    }
}
