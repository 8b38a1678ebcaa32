package io.catalyst.internal.routing;

import java.util.List;

/** How a pattern of Spring's stands to a route, for a request that both match. */
public enum Specificity {
    /** The pattern has a literal at the first segment where the two differ. */
    MORE,
    SAME,
    /** The route keeps the request. */
    LESS;

    /** Takes the segments of the pattern. One that is not a literal counts as a variable, whatever it asks for. */
    public static Specificity of(List<String> theirs, Route route) {
        if (route.kind() == Route.Kind.REGEX) {
            return LESS;
        }
        for (int i = 0; i < theirs.size(); i++) {
            String segment = theirs.get(i);
            if (isRest(segment)) {
                return i == route.length() && i == theirs.size() - 1 && route.hasTail() ? SAME : LESS;
            }
            if (i == route.length()) {
                return route.hasTail() && ChainPrefix.isLiteral(segment) ? MORE : LESS;
            }
            String own = route.literalAt(i);
            if (own == null && ChainPrefix.isLiteral(segment)) {
                return MORE;
            }
            if (own != null && !own.equals(segment)) {
                return LESS;
            }
        }
        return theirs.size() == route.length() ? SAME : LESS;
    }

    /** Returns whether the mapping answers, given whether it has a version that the request asks for. */
    public boolean wins(boolean versioned) {
        return this == MORE || (this == SAME && versioned);
    }

    /** Returns whether a segment of Spring's pattern stands for any number of them. */
    public static boolean isRest(String segment) {
        return segment.equals("**") || segment.startsWith("{*");
    }
}
