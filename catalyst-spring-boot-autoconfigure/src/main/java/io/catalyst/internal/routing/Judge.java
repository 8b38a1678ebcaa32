package io.catalyst.internal.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a route, whose literal segments a path has, takes the request. */
@FunctionalInterface
interface Judge {

    /** Returns the match, or null to let the search go on. The args are the segments from {@code argsStart}. */
    @Nullable
    Match accept(Route route, List<String> captures, int argsStart);
}
