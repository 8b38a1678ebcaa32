package io.catalyst;

import java.net.URI;
import java.util.List;
import java.util.Map;

/**
 * The application's actions, for code that has no request, such as a job that sends mail. Inject it as a bean, and use
 * it once the application has started. Plugins do not see its links.
 */
public interface Routes {

    /** Returns every action of the application, in declared order. */
    List<Action> actions();

    /** Returns the URI of an action that takes no segments. */
    default URI uriForAction(URI base, String privatePath) {
        return uriForAction(base, privatePath, List.of());
    }

    /** Returns the URI of an action that takes no segments, with a query. */
    default URI uriForAction(URI base, String privatePath, Map<String, ?> query) {
        return uriForAction(base, privatePath, List.of(), query);
    }

    /** Returns the URI of an action; values beyond its captures become args. */
    default URI uriForAction(URI base, String privatePath, List<?> captures) {
        return uriForAction(base, privatePath, captures, List.of());
    }

    /** Returns the URI of an action with a query; values beyond its captures become args. */
    default URI uriForAction(URI base, String privatePath, List<?> captures, Map<String, ?> query) {
        return uriForAction(base, privatePath, captures, List.of(), query);
    }

    /** Returns the URI of an action with captures and args. */
    default URI uriForAction(URI base, String privatePath, List<?> captures, List<?> args) {
        return uriForAction(base, privatePath, captures, args, Map.of());
    }

    /**
     * Returns the URI that reaches an action, as {@link Context#uriForAction(String, List, List, Map)} does.
     *
     * @param base the root of the application, with or without a trailing slash
     * @throws IllegalArgumentException if no route of the action takes the values, or the base has a query or fragment
     */
    URI uriForAction(URI base, String privatePath, List<?> captures, List<?> args, Map<String, ?> query);
}
