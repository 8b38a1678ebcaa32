package io.catalyst.internal.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What matching may ask of a request beside its path and method. */
public interface RequestFacts {

    String scheme();

    /** Returns the content type in lower case and without parameters, or null if there is none. */
    @Nullable
    String mediaType();

    /** Returns the values of a query parameter; none if it is absent. */
    List<String> queryValues(String name);

    /** Returns the best of some media types, or null if the client accepts none. */
    default @Nullable Offer choose(List<String> types) {
        return new Offer(types.get(0), 1);
    }

    /** Returns whether the application's converters may run. If not, they are taken to accept. */
    default boolean mayConvert() {
        return true;
    }

    /** Returns whether something that is no action might answer if the route did not. */
    default boolean isWantedElsewhere(Route route) {
        return true;
    }

    /** Returns whether the action's roles let it answer with these segments. */
    boolean admits(ActionSpec action, List<String> args, List<String> captures);
}
