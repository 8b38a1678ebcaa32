package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of a tree that indexes chains, or other routes, by segment. It does not change once the table is built. */
final class Node {

    /** Fewest declared args first; on a tie Catalyst takes the action declared last. */
    private static final Comparator<Route> PATH_ORDER = Comparator.comparingInt(Route::maxArgs)
            .thenComparing(route -> -route.endpoint().index());

    final @Nullable Node parent;
    final int depth;

    /** The chains or paths that end here, in the order in which they are tried. */
    final List<Route> routes = new ArrayList<>();

    private final Map<String, Node> children = new HashMap<>();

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
            case CHAINED -> node.routes.add(route);
            case PATH -> {
                node.routes.add(route);
                node.routes.sort(PATH_ORDER);
            }
            case REGEX -> throw new IllegalArgumentException("A regex has no place in the tree");
        }
    }

    private Node child(@Nullable String segment) {
        if (segment != null) {
            return children.computeIfAbsent(segment, name -> new Node(this));
        }
        capture = capture != null ? capture : new Node(this);
        return capture;
    }

    /** Returns whether a route may take the next segment as a capture or an arg. */
    boolean takesAnySegment() {
        if (capture != null || fallback != null) {
            return true;
        }
        for (Route route : routes) {
            if (route.maxArgs() > 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the child that takes a segment by name, or null. */
    @Nullable
    Node named(String segment) {
        return children.get(segment);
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
