package io.catalyst.internal.routing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Explains a match. It looks at every route, so it is for people and not for requests. */
public final class NearMisses {

    private NearMisses() {}

    /** Returns why each other route, whose literal segments the path has, lost to the winner or did not match. */
    public static Map<Route, String> of(RouteTable table, Segments path, Lookup lookup, @Nullable Match winner) {
        Map<Route, String> reasons = new LinkedHashMap<>();
        for (Route route : table.routes()) {
            if (winner != null && route.equals(winner.route())) {
                continue;
            }
            RegexPath regex = route.regex();
            if (regex != null) {
                for (int length = path.size(); length >= 0 && !reasons.containsKey(route); length--) {
                    String encoded = path.canonical(length);
                    List<String> groups = regex.match(encoded, encoded.length());
                    if (groups != null) {
                        reasons.put(route, reason(route, lookup.verdict(route, groups, length), winner));
                    }
                }
            } else if (hasLiterals(route, path)) {
                Mismatch mismatch = path.size() < route.pattern().size()
                        ? Mismatch.COUNT
                        : lookup.verdict(route, BestChain.captures(route, path), route.argsStart());
                reasons.put(route, reason(route, mismatch, winner));
            }
        }
        return reasons;
    }

    private static boolean hasLiterals(Route route, Segments path) {
        for (int i = 0; i < route.pattern().size(); i++) {
            String literal = route.pattern().get(i);
            if (literal != null && (i >= path.size() || !literal.equals(path.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private static String reason(Route route, @Nullable Mismatch mismatch, @Nullable Match winner) {
        if (mismatch != null) {
            return mismatch.reason();
        }
        if (winner == null) {
            return "only the nearest default is tried";
        }
        Route best = winner.route();
        String rule;
        if (route.kind() == Route.Kind.DEFAULT) {
            rule = "only the nearest default is tried, after all else";
        } else if (route.kind() == Route.Kind.CHAINED && best.kind() == Route.Kind.CHAINED) {
            rule =
                    "of chains, the one that leaves fewer args wins, then @Args(0), then the longer path part, then the last declared";
        } else {
            rule = "the longer path wins; at one length index, Path, Chained and Regex are tried in that order";
        }
        return "outranked by " + best.endpoint() + ": " + rule;
    }
}
