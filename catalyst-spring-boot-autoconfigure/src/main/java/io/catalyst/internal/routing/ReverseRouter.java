package io.catalyst.internal.routing;

import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.Quoted;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the paths that matching takes apart. */
public final class ReverseRouter {

    private ReverseRouter() {}

    /**
     * An encoded path without its leading slash.
     *
     * @param scheme the scheme that the route asks for, if any
     */
    public record Target(String path, @Nullable String scheme) {}

    /**
     * Returns the path of the first route of the action that takes the values.
     *
     * @param texts gives the text of a value whose parameter has no spelling of its own
     */
    public static Target toAction(
            RouteTable table, ActionSpec action, List<?> captures, List<?> args, Function<Object, String> texts) {
        List<Route> routes = table.routesOf(action);
        if (routes.isEmpty()) {
            throw new IllegalArgumentException(action + " has no route, so nothing can link to it");
        }
        List<Object> values = new ArrayList<>(captures);
        values.addAll(args);
        // As in Catalyst, surplus captures count as args when none are given, but only if no route takes them as they
        // are.
        for (boolean spill : new boolean[] {false, true}) {
            for (Route route : routes) {
                boolean fits = spill
                        ? args.isEmpty() && route.captures() < captures.size()
                        : route.captures() == captures.size();
                String path = fits && takesArgs(route, values.size() - route.captures())
                        ? expand(route, segmentsOf(route, values, texts))
                        : null;
                if (path != null) {
                    return new Target(path, route.scheme());
                }
            }
        }
        throw new IllegalArgumentException("No route of " + action + " takes the captures "
                + Quoted.of(captures.stream().map(texts).toList())
                + " and the args " + Quoted.of(args.stream().map(texts).toList()) + ". It has: "
                + routes.stream().map(Route::template).toList());
    }

    /** Returns whether some route takes so many captures and args. A negative count is one that is not known. */
    public static boolean takes(List<Route> routes, int captures, int args) {
        for (Route route : routes) {
            boolean spills = args <= 0 && captures > route.captures() && takesArgs(route, captures - route.captures());
            if (captures < 0 || spills || (captures == route.captures() && (args < 0 || takesArgs(route, args)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean takesArgs(Route route, int count) {
        return count >= route.minArgs() && count <= route.maxArgs();
    }

    private static List<String> segmentsOf(Route route, List<Object> values, Function<Object, String> texts) {
        List<String> segments = new ArrayList<>(values.size());
        for (Object value : values) {
            Slot slot = route.slot(segments.size());
            String spelled = slot == null ? null : slot.spelling().of(value);
            segments.add(spelled != null ? spelled : texts.apply(value));
        }
        return segments;
    }

    private static @Nullable String expand(Route route, List<String> values) {
        List<String> args = values.subList(route.captures(), values.size());

        StringJoiner path = new StringJoiner("/");
        RegexPath regex = route.regex();
        if (regex != null) {
            String expanded = regex.expand(values.subList(0, route.captures()));
            if (expanded == null || Segments.parse("/" + expanded) == null) {
                return null;
            }
            PrivatePaths.split(expanded).forEach(path::add);
        } else if (route.kind() != Route.Kind.DEFAULT || !startsWith(args, route.pattern())) {
            Iterator<String> captures = values.iterator();
            for (String literal : route.pattern()) {
                path.add(literal == null ? encode(captures.next()) : encodeLiteral(literal));
            }
        }
        args.forEach(arg -> path.add(encode(arg)));
        for (int i = 0; i < values.size(); i++) {
            Slot slot = route.slot(i);
            if (slot != null && slot.conversion().convert(values.get(i)) == null) {
                return null;
            }
        }
        return path.toString();
    }

    /** The args that a default receives include its namespace. */
    private static boolean startsWith(List<String> args, List<@Nullable String> prefix) {
        return args.size() >= prefix.size() && args.subList(0, prefix.size()).equals(prefix);
    }

    /** Returns an encoded path, without its leading slash, for a path as a developer writes it and some args. */
    public static String toPath(String namespace, String path, List<String> args) {
        StringJoiner joined = new StringJoiner("/");
        for (String segment : PrivatePaths.split(PrivatePaths.resolve(namespace, path))) {
            requireRoutable(Percent.decodeSegment(segment, true));
            joined.add(Percent.RAW_PATH.encode(segment).replace(";", "%3B"));
        }
        args.forEach(arg -> joined.add(encode(arg)));
        return args.isEmpty() && path.endsWith("/") && joined.length() > 0 ? joined + "/" : joined.toString();
    }

    private static String encodeLiteral(String segment) {
        return Percent.CANONICAL_SEGMENT.encode(segment).replace(";", "%3B");
    }

    private static String encode(String segment) {
        requireRoutable(segment);
        return Percent.COMPONENT.encode(segment);
    }

    private static void requireRoutable(@Nullable String segment) {
        if (!Segments.isRoutable(segment)) {
            throw new IllegalArgumentException(
                    Quoted.of(segment) + " cannot be a segment of a path. Pass such text in the query.");
        }
    }
}
