package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges routes against one request, and remembers the ones that only its method or content type ruled out. */
public final class Lookup implements Judge {

    private static final Set<String> ANY_METHOD = Set.of("GET", "POST", "PUT", "PATCH", "DELETE");

    private final Segments path;
    private final String method;
    private final RequestFacts facts;
    private final boolean mustBeNamed;
    private List<Route> refused = List.of();
    private boolean headAsGet;
    private List<Route> wrongMethod = List.of();
    private List<Route> wrongContentType = List.of();
    private List<Route> unacceptable = List.of();
    private @Nullable Offer offer;
    private @Nullable Match toBeat;
    private @Nullable Mismatch lastMismatch;

    /** Takes whether OPTIONS also reaches an action that names no method, as in Catalyst. */
    public Lookup(Segments path, String method, RequestFacts facts, boolean matchOptions) {
        this.mustBeNamed = !matchOptions && method.equals("OPTIONS");
        this.path = path;
        this.method = method;
        this.facts = facts;
    }

    /**
     * Returns the route that answers, or null. A converter of the application may read a database, and nothing has
     * checked the request yet. So it is asked only where its refusal would let something else answer.
     */
    public @Nullable Match in(RouteTable table) {
        Match match = best(table);
        while (match != null && match.route().hasCustomSlots() && facts.mayConvert()) {
            List<Route> without = with(new ArrayList<>(refused), match.route());
            if (!(hasRival(table, without) || facts.isWantedElsewhere(match.route())) || converts(match)) {
                break;
            }
            refused = without;
            match = best(table);
        }
        return match;
    }

    private boolean hasRival(RouteTable table, List<Route> without) {
        Lookup rest = new Lookup(path, method, facts, !mustBeNamed);
        rest.refused = without;
        return rest.best(table) != null;
    }

    private static boolean converts(Match match) {
        for (int i = 0; i < match.values().size(); i++) {
            Slot slot = match.route().slot(i);
            if (slot != null
                    && slot.custom()
                    && match.values().get(i) instanceof Slot.Accepted accepted
                    && !fits(slot, accepted.segment())) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Match best(RouteTable table) {
        headAsGet = false;
        offer = null;
        wrongMethod = List.of();
        wrongContentType = List.of();
        unacceptable = List.of();
        Match best = inCatalystsOrder(table);
        // A route of the same path may have a type that the client likes better.
        while (best != null && !best.route().produces().isEmpty()) {
            offer = facts.choose(best.route().produces());
            toBeat = best;
            Match better = table.search(path, this);
            toBeat = null;
            if (better == null) {
                break;
            }
            best = better;
        }
        return best;
    }

    /**
     * Returns whether the conditions and roles of a route, whose path something else has matched, let the request pass.
     */
    public boolean admits(Route route, List<String> captures) {
        return route.check(method, method.equals("HEAD"), facts) == null
                && (route.produces().isEmpty() || facts.choose(route.produces()) != null)
                && (!route.isGuarded() || isAdmitted(route, captures, List.of()));
    }

    /** Returns the media type that the match is to answer with, or null if it names none. */
    public @Nullable String producedType() {
        return offer == null ? null : offer.type();
    }

    /** Returns the media types of the routes that only the client's Accept ruled out. */
    public List<String> unacceptableTypes() {
        return unacceptable.isEmpty()
                ? List.of()
                : unacceptable.stream()
                        .flatMap(route -> route.produces().stream())
                        .distinct()
                        .toList();
    }

    /** Returns whether another Accept could have given another answer. */
    public boolean variesByAccept() {
        return offer != null || !unacceptable.isEmpty();
    }

    private @Nullable Match inCatalystsOrder(RouteTable table) {
        Match match = table.search(path, this);
        // HEAD gets the answer that GET would, and not some catch-all's, unless an action names HEAD itself.
        if (method.equals("HEAD")
                && !wrongMethod.isEmpty()
                && (match == null || match.route().methods() == null)) {
            headAsGet = true;
            wrongMethod = List.of();
            return table.search(path, this);
        }
        return match;
    }

    /** Returns the methods that would have matched, with those that are answered for them; none if there are none. */
    public Set<String> allowedMethods() {
        if (wrongMethod.isEmpty()) {
            return Set.of();
        }
        Set<String> allowed = new TreeSet<>();
        wrongMethod.forEach(route -> allowed.addAll(Objects.requireNonNullElse(route.methods(), ANY_METHOD)));
        return allowed.isEmpty() ? allowed : withImplied(allowed);
    }

    /** Returns the other methods that actions of the path ask for by name. */
    public Set<String> namedMethods() {
        if (wrongMethod.isEmpty()) {
            return Set.of();
        }
        return wrongMethod.stream()
                .filter(Route::namesMethods)
                .flatMap(route -> Objects.requireNonNull(route.methods()).stream())
                .collect(Collectors.toSet());
    }

    /** Returns some methods, and those that are answered for them. */
    public static Set<String> withImplied(Set<String> methods) {
        Set<String> all = new TreeSet<>(methods);
        if (all.contains("GET")) {
            all.add("HEAD");
        }
        all.add("OPTIONS");
        return all;
    }

    /** Returns the content types that would have matched. */
    public List<String> supportedContentTypes() {
        return wrongContentType.isEmpty()
                ? List.of()
                : wrongContentType.stream()
                        .flatMap(route -> route.consumes().stream())
                        .distinct()
                        .toList();
    }

    /** Returns why the route does not take the request, or null if it does. */
    @Nullable
    Mismatch verdict(Route route, List<String> captures, int argsStart) {

        return accept(route, captures, argsStart) == null ? lastMismatch : null;
    }

    @Override
    public @Nullable Match accept(Route route, List<String> captures, int argsStart) {
        if (toBeat != null
                && (route.produces().isEmpty()
                        || !route.shape().equals(toBeat.route().shape()))) {
            return null;
        }
        int count = path.size() - argsStart;
        if (count < route.minArgs() || count > route.maxArgs()) {
            return refuse(route, Mismatch.COUNT);
        }
        if (refused.contains(route)) {
            return refuse(route, Mismatch.SEGMENT);
        }
        Object[] values = new Object[captures.size() + count];
        for (int i = 0; i < values.length; i++) {
            String segment = i < captures.size() ? captures.get(i) : path.get(argsStart + i - captures.size());
            Slot slot = route.slot(i);
            Object value = slot == null
                    ? segment
                    : slot.late()
                            ? acceptLate(slot, segment)
                            : slot.conversion().convert(segment);
            if (value == null) {
                return refuse(route, Mismatch.SEGMENT);
            }
            values[i] = value;
        }
        Mismatch mismatch = route.check(method, headAsGet, facts);
        if (mustBeNamed && route.methods() == null && (mismatch == null || mismatch.compareTo(Mismatch.METHOD) > 0)) {
            mismatch = Mismatch.METHOD;
        }
        if (mismatch != null) {
            return refuse(route, mismatch);
        }
        if (!route.produces().isEmpty()) {
            Offer own = facts.choose(route.produces());
            if (own == null
                    || (toBeat != null
                            && own.rank() <= Objects.requireNonNull(offer).rank())) {
                return refuse(route, Mismatch.ACCEPT);
            }
        }
        List<String> args = path.from(argsStart);
        return !route.isGuarded() || isAdmitted(route, captures, args)
                ? new Match(route, path, captures, args, Arrays.asList(values))
                : refuse(route, Mismatch.ROLE);
    }

    private static Slot.@Nullable Accepted acceptLate(Slot slot, String segment) {
        return slot.custom() || fits(slot, segment) ? new Slot.Accepted(segment) : null;
    }

    private static boolean fits(Slot slot, String segment) {
        try {
            return slot.conversion().convert(segment) != null;
        } catch (RuntimeException fault) {
            return true; // If it comes again, then where the controller's handlers see it.
        }
    }

    private boolean isAdmitted(Route route, List<String> captures, List<String> args) {
        int taken = 0;
        for (int i = 0; i < route.actions().size(); i++) {
            ActionSpec action = route.actions().get(i);
            if (action.signature().guarded()) {
                boolean link = i < route.actions().size() - 1;
                if (!facts.admits(action, link ? captures.subList(taken, taken + action.captures()) : args, captures)) {
                    return false;
                }
            }
            taken += action.captures();
        }
        return true;
    }

    private @Nullable Match refuse(Route route, Mismatch mismatch) {
        if (mismatch == Mismatch.METHOD) {
            wrongMethod = with(wrongMethod, route);
        } else if (mismatch == Mismatch.CONTENT_TYPE) {
            wrongContentType = with(wrongContentType, route);
        } else if (mismatch == Mismatch.ACCEPT) {
            unacceptable = with(unacceptable, route);
        }
        lastMismatch = mismatch;
        return null;
    }

    private static List<Route> with(List<Route> routes, Route route) {
        List<Route> grown = routes.isEmpty() ? new ArrayList<>(4) : routes;
        grown.add(route);
        return grown;
    }
}
