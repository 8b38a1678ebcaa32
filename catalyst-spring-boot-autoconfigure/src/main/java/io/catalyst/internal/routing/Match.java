package io.catalyst.internal.routing;

import java.util.List;
import java.util.Map;

/**
 * A route with the segments that a path gives it.
 *
 * @param values the captures and then the args, each converted for the parameter that takes it
 */
public record Match(Route route, Segments path, List<String> captures, List<String> args, List<Object> values) {

    /** Returns Catalyst's {@code $req->match}. */
    public String text() {
        return switch (route.kind()) {
            case INDEX -> path.raw();
            case CHAINED -> route.endpoint().declaration().privatePath();
            case DEFAULT -> "";
            case PATH, REGEX -> path.size() == args.size() ? "/" : path.canonical(path.size() - args.size());
        };
    }

    /** Returns the value of each variable of the route's template. */
    public Map<String, String> variables() {
        return route.variables(captures, args);
    }
}
