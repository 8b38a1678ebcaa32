package io.catalyst.internal.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of a tree that indexes chains, or other routes, by segment. It does not change once the table is built. */
final class Node {

    private static final Route[] NO_ROUTES = {};

    /** Fewest declared args first; on a tie Catalyst takes the action declared last. */
    private static final Comparator<Route> PATH_ORDER = Comparator.comparingInt(Route::maxArgs)
            .thenComparing(route -> -route.endpoint().index());

    final @Nullable Node parent;
    final int depth;

    /** The chains or paths that end here, in the order in which they are tried. */
    Route[] routes = NO_ROUTES;

    /** Most nodes have one child by name at most, and so need no map. */
    private @Nullable String firstName;

    private @Nullable Node firstChild;
    private @Nullable Map<String, Node> otherChildren;

    @Nullable
    Node capture;

    @Nullable
    Route index;

    @Nullable
    Route fallback;

    Node(@Nullable Node parent) {
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    void add(Route route) {
        Node node = this;
        for (String segment : route.pattern()) {
            node = node.child(segment);
        }
        switch (route.kind()) {
            case INDEX -> node.index = route;
            case DEFAULT -> node.fallback = route;
            case CHAINED -> node.append(route);
            case PATH -> {
                node.append(route);
                Arrays.sort(node.routes, PATH_ORDER);
            }
            case REGEX -> throw new IllegalArgumentException("A regex has no place in the tree");
        }
    }

    private void append(Route route) {
        routes = Arrays.copyOf(routes, routes.length + 1);
        routes[routes.length - 1] = route;
    }

    private Node child(@Nullable String segment) {
        Node child = segment == null ? capture : named(segment);
        if (child != null) {
            return child;
        }
        child = new Node(this);
        if (segment == null) {
            capture = child;
        } else if (firstName == null) {
            firstName = segment;
            firstChild = child;
        } else {
            otherChildren = otherChildren != null ? otherChildren : new HashMap<>();
            otherChildren.put(segment, child);
        }
        return child;
    }

    /** Returns the child that takes a segment by name, or null. */
    @Nullable
    Node named(String segment) {
        Node other = otherChildren == null ? null : otherChildren.get(segment);
        return other == null && segment.equals(firstName) ? firstChild : other;
    }

    /** Returns the deepest node that the path's segments reach by name. */
    Node descend(Segments path) {
        Node node = this;
        while (node.depth < path.size()) {
            Node next = node.named(path.get(node.depth));
            if (next == null) {
                break;
            }
            node = next;
        }
        return node;
    }
}
