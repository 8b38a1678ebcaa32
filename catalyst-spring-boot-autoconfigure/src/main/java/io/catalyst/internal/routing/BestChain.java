package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Picks the chain that Catalyst would. The tree yields the few chains that take the request, and only those meet in
 * Catalyst's walk. Each node is visited at most once, so nothing backtracks.
 */
final class BestChain {

    private final Segments path;
    private final Judge judge;
    private @Nullable Match first;
    private @Nullable List<Match> all;

    private BestChain(Segments path, Judge judge) {
        this.path = path;
        this.judge = judge;
    }

    static @Nullable Match find(Node root, Segments path, Judge judge) {
        BestChain search = new BestChain(path, judge);
        search.collect(root);
        if (search.all == null) {
            return search.first;
        }
        search.all.sort(BestChain::inTrialOrder);
        return best(search.all, 0).match;
    }

    /** Walks down from a node, and calls itself only where a name and a capture both take the segment. */
    private void collect(Node start) {
        Node node = start;
        while (node != null) {
            for (Route route : node.routes) {
                keep(judge.accept(route, captures(route, path), node.depth));
            }
            if (node.depth == path.size()) {
                return;
            }
            Node named = node.named(path.get(node.depth));
            if (named != null && node.capture != null) {
                collect(named);
            }
            node = node.capture != null ? node.capture : named;
        }
    }

    private void keep(@Nullable Match match) {
        if (match != null && first == null) {
            first = match;
        } else if (match != null) {
            all = all != null ? all : new ArrayList<>(Collections.singletonList(first));
            all.add(match);
        }
    }

    static List<String> captures(Route route, Segments path) {
        String[] captures = new String[route.captures()];
        int taken = 0;
        for (int i = 0; taken < captures.length; i++) {
            if (route.pattern().get(i) == null) {
                captures[taken++] = path.get(i);
            }
        }
        return List.of(captures);
    }

    /** Under each parent, Catalyst tries the longest path part first, then the action declared last. */
    private static int inTrialOrder(Match one, Match other) {
        int depth = 0;
        while (depth < one.route().actions().size() - 1 && at(one, depth).equals(at(other, depth))) {
            depth++;
        }
        ActionSpec a = at(one, depth);
        ActionSpec b = at(other, depth);
        int byLength = Integer.compare(b.pathPart().size(), a.pathPart().size());
        return byLength != 0 ? byLength : Integer.compare(b.index(), a.index());
    }

    /** Returns the best of some matches that share their first {@code depth} links. */
    private static Best best(List<Match> matches, int depth) {
        Best standing = null;
        int next = 0;
        while (next < matches.size()) {
            int start = next;
            Match match = matches.get(start);
            ActionSpec action = at(match, depth);
            while (next < matches.size() && at(matches.get(next), depth).equals(action)) {
                next++;
            }
            int literals = action.pathPart().size();
            if (action.equals(match.route().endpoint())) {
                boolean exact = action.maxArgs() == 0;
                if (standing == null || match.args().size() < standing.args() || (exact && !standing.exactChild)) {
                    standing = new Best(match, 0, literals, exact);
                }
                continue;
            }
            Best rest = best(matches.subList(start, next), depth + 1);
            // Catalyst compares the continuation without its link against the standing match with its link.
            if (standing == null
                    || rest.args() < standing.args()
                    || (rest.args() == standing.args()
                            && rest.captures < standing.captures
                            && rest.literals > standing.literals)) {
                standing = new Best(rest.match, rest.captures + action.captures(), rest.literals + literals, false);
            }
        }
        return Objects.requireNonNull(standing);
    }

    private static ActionSpec at(Match match, int depth) {
        return match.route().actions().get(depth);
    }

    /** A match with the captures and literal segments from some depth on. */
    private record Best(Match match, int captures, int literals, boolean exactChild) {

        int args() {
            return match.args().size();
        }
    }
}
