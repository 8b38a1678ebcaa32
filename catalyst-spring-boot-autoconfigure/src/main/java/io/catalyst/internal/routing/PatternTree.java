package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Spring's patterns, with one level for each segment. It tells which may outrank a route, and errs towards yes, since
 * Spring has the last word.
 */
public final class PatternTree {

    /** The segments of a pattern, and whether its mapping has a version. */
    public record Entry(List<String> segments, boolean versioned) {}

    private final int depth;
    private final Map<String, PatternTree> named = new HashMap<>();
    private final @Nullable PatternTree variable;
    private final List<Entry> ending = new ArrayList<>();

    /** Those that take any number of segments from here. */
    private final List<Entry> open = new ArrayList<>();

    private final List<Entry> withLiteral = new ArrayList<>();

    /** The named children as one, so that a route's variable need not try each. Only start-up makes and reads it. */
    private @Nullable PatternTree anyNamed;

    public PatternTree(List<Entry> patterns) {
        this(patterns, 0);
    }

    private PatternTree(List<Entry> patterns, int depth) {
        this.depth = depth;
        List<Entry> withVariable = new ArrayList<>();
        for (Entry entry : patterns) {
            if (entry.segments().size() == depth) {
                ending.add(entry);
            } else if (Specificity.isRest(entry.segments().get(depth))) {
                open.add(entry);
            } else {
                (ChainPrefix.isLiteral(entry.segments().get(depth)) ? withLiteral : withVariable).add(entry);
            }
        }
        withLiteral.stream()
                .collect(Collectors.groupingBy(entry -> entry.segments().get(depth)))
                .forEach((name, below) -> named.put(name, new PatternTree(below, depth + 1)));
        this.variable = withVariable.isEmpty() ? null : new PatternTree(withVariable, depth + 1);
    }

    /** Returns whether a pattern may outrank the route on some path. It is for start-up, and for one thread. */
    public boolean contests(Route route) {
        if (route.kind() == Route.Kind.REGEX) {
            return false;
        }
        if (depth == route.length()) {
            return (route.hasTail() && !named.isEmpty()) || anyWins(ending, route) || anyWins(open, route);
        }
        String own = route.literalAt(depth);
        PatternTree alike = own == null ? variable : named.get(own);
        return (own == null && overlaps(anyNamed(), route)) || (alike != null && alike.contests(route));
    }

    private static boolean overlaps(@Nullable PatternTree tree, Route route) {
        if (tree == null || !tree.open.isEmpty()) {
            return tree != null;
        }
        if (tree.depth == route.length()) {
            return route.hasTail() || !tree.ending.isEmpty();
        }
        String own = route.literalAt(tree.depth);
        return overlaps(own == null ? tree.anyNamed() : tree.named.get(own), route) || overlaps(tree.variable, route);
    }

    private @Nullable PatternTree anyNamed() {
        if (anyNamed == null && !withLiteral.isEmpty()) {
            anyNamed = new PatternTree(withLiteral, depth + 1);
        }
        return anyNamed;
    }

    /** Returns whether a pattern that has this path's literals may outrank the route. */
    public boolean contests(Route route, Segments path) {
        if (anyWins(open, route)) {
            return true;
        }
        if (depth == path.size()) {
            return anyWins(ending, route);
        }
        // To Spring, what follows a semicolon is no part of the segment.
        String segment = path.get(depth);
        int semicolon = path.hasSemicolon() ? segment.indexOf(';') : -1;
        PatternTree child = named.get(semicolon < 0 ? segment : segment.substring(0, semicolon));
        return (child != null && child.contests(route, path)) || (variable != null && variable.contests(route, path));
    }

    private static boolean anyWins(List<Entry> entries, Route route) {
        for (Entry entry : entries) {
            if (Specificity.of(entry.segments(), route).wins(entry.versioned())) {
                return true;
            }
        }
        return false;
    }
}
