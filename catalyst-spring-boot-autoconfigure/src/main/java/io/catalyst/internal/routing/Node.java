package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of the tree that indexes routes by segment. It does not change once the table is built. */
final class Node {

    /** Fewest declared args first; on a tie Catalyst takes the action declared last. */
    private static final Comparator<Route> PATH_ORDER = Comparator.comparingInt(Route::maxArgs)
            .thenComparing(route -> -route.endpoint().index());

    final @Nullable Node parent;
    final int depth;
    final Map<String, Node> literals = new HashMap<>();
    final List<Route> paths = new ArrayList<>(0);
    final List<Route> chains = new ArrayList<>(0);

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
            case CHAINED -> node.chains.add(route);
            case PATH -> {
                node.paths.add(route);
                node.paths.sort(PATH_ORDER);
            }
            case REGEX -> throw new IllegalArgumentException("A regex has no place in the tree");
        }
    }

    private Node child(@Nullable String segment) {
        if (segment != null) {
            return literals.computeIfAbsent(segment, key -> new Node(this));
        }
        if (capture == null) {
            capture = new Node(this);
        }
        return capture;
    }

    /** Returns the deepest node that the path's segments reach by name. */
    Node descend(Segments path) {
        Node node = this;
        while (node.depth < path.size()) {
            Node next = node.literals.get(path.get(node.depth));
            if (next == null) {
                break;
            }
            node = next;
        }
        return node;
    }
}
