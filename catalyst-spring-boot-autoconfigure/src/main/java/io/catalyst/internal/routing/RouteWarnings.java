package io.catalyst.internal.routing;

import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what Catalyst accepts but nobody can have meant. */
public final class RouteWarnings {

    /** A segment that no route declares. */
    private static final String ANY = "\0";

    private final RouteTable table;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, ActionSpec> autos = new HashMap<>();
    private final Set<ActionSpec> usedLinks = new HashSet<>();
    private int longest;

    private RouteWarnings(RouteTable table) {
        this.table = table;
    }

    /** Takes the routes of the chained mappings too. */
    public static List<Problem> of(RouteTable table, List<Route> mappings) {
        RouteWarnings warnings = new RouteWarnings(table);
        for (Route route : table.routes()) {
            warnings.longest = Math.max(warnings.longest, route.pattern().size() + route.minArgs());
        }
        for (ActionSpec action : table.actions()) {
            if (action.declaration().hook() == Hook.AUTO) {
                warnings.autos.put(action.declaration().namespace(), action);
            }
            if (!action.declaration().isLink()) {
                warnings.usedLinks.addAll(action.chain());
            }
        }
        mappings.forEach(route -> warnings.usedLinks.addAll(route.actions()));
        table.actions().forEach(warnings::checkAction);
        table.routes().forEach(warnings::checkLiterals);
        if (!warnings.autos.isEmpty()) {
            table.routes().forEach(warnings::checkAutos);
            mappings.forEach(warnings::checkAutos);
        }
        table.routes().forEach(warnings::checkMethods);
        table.routes().forEach(warnings::checkHidden);
        return warnings.problems;
    }

    private void checkAction(ActionSpec action) {
        Declaration declared = action.declaration();
        String chainOnly = declared.firstOf(Attributes.CHAIN_ONLY);
        if (chainOnly != null && !declared.isChained()) {
            warn(
                    Warning.NOT_CHAINED,
                    action,
                    "has @" + chainOnly + " without @Chained, so it is ignored",
                    "Add @Chained, or remove it.");
        }
        if (chainOnly == null && !declared.isRouted() && !declared.isBuiltIn() && !declared.has(Attributes.PRIVATE)) {
            warn(
                    Warning.NO_ROUTE,
                    action,
                    "has no route and is not @Private",
                    routeRemedy(declared) + " An override with attributes of its own inherits none.");
        }
        int size = action.chain().size();
        if (size > 1 && !action.chain().get(size - 2).declaration().isLink()) {
            Declaration parent = action.chain().get(size - 2).declaration();
            warn(
                    Warning.PARENT_NOT_LINK,
                    action,
                    "is chained to " + parent.privatePath() + ", which is not a link, so no request reaches it",
                    parent.traits().shortForm()
                            ? "Replace the " + parent.formOr("route") + " of " + parent.origin()
                                    + " with @Link, and chain its own answer to it as an endpoint."
                            : "Give " + parent.origin() + " @Chained and @CaptureArgs.");
        }
        if (declared.isLink() && !usedLinks.contains(action)) {
            warn(
                    Warning.LINK_WITHOUT_ENDPOINT,
                    action,
                    "is a link with no endpoint",
                    "Chain an endpoint to it, or replace "
                            + (declared.traits().shortForm()
                                    ? "@Link with a short form such as @GET(\"path\")."
                                    : "@CaptureArgs with @Args."));
        }
        for (String expression : declared.values(Attributes.QUERY)) {
            if (expression.contains("=>")) {
                warn(
                        Warning.TYPED_QUERY,
                        action,
                        "has @Query(\"" + expression + "\"), which compares text and checks no type",
                        "Name the parameter alone, and take it as a typed @RequestParam.");
            }
        }
    }

    private static String routeRemedy(Declaration action) {
        List<String> methods = action.values(Attributes.METHOD);
        return methods.isEmpty()
                ? "Add one of them."
                : "A method alone is no route: give it a path, as in @" + methods.get(0) + "(\"" + action.name()
                        + "\"), where \"\" is the controller's own.";
    }

    private void checkLiterals(Route route) {
        for (String literal : route.pattern()) {
            if (literal != null && (literal.indexOf('{') >= 0 || literal.equals("*") || literal.equals("**"))) {
                warn(
                        Warning.PATTERN_IN_ROUTE,
                        route.endpoint(),
                        "has \"" + literal + "\" in its route, where it is plain text and not a pattern",
                        "Take it out. Positional parameters and links take the variable segments.");
            } else if (literal != null
                    && (literal.indexOf('?') >= 0 || (literal.startsWith(":") && literal.length() > 1))) {
                checkForeignSyntax(route, literal);
            }
        }
    }

    /** Whoever wrote the character as an escape meant it as text. */
    private void checkForeignSyntax(Route route, String literal) {
        Declaration owner = route.actions().stream()
                .filter(action -> action.pathPart().contains(literal))
                .findFirst()
                .orElse(route.endpoint())
                .declaration();
        boolean query = literal.indexOf('?') >= 0;
        String escape = query ? "%3F" : "%3A";
        if (Stream.concat(owner.values(Attributes.PATH).stream(), owner.values(Attributes.PATH_PART).stream())
                .noneMatch(path -> path.toUpperCase(Locale.ROOT).contains(escape))) {
            problems.add(Warning.PATTERN_IN_ROUTE.lenient(
                    owner.origin(),
                    "has \"" + literal + "\" in its route, where it is plain text and not a "
                            + (query ? "query or a pattern" : "variable"),
                    query
                            ? "End the path before the question mark. Take a query parameter with @RequestParam, or require it with @Query."
                            : "Take it out. Positional parameters and links take the variable segments."));
        }
    }

    private void checkMethods(Route route) {
        Set<String> common = route.methods();
        if (common == null || !common.isEmpty()) {
            return;
        }
        List<ActionSpec> limited = route.actions().stream()
                .filter(action -> !action.conditions().methods().isEmpty())
                .toList();
        if (limited.stream()
                .noneMatch(action -> Collections.disjoint(action.conditions().methods(), Set.of("GET", "HEAD")))) {
            return; // A HEAD request passes a GET.
        }
        Set<String> wanted = limited.get(limited.size() - 1).conditions().methods();
        ActionSpec link = limited.stream()
                .filter(action -> !action.conditions().methods().containsAll(wanted))
                .findFirst()
                .orElseThrow();
        String origin = link.declaration().origin();
        problems.add(Warning.HIDDEN_ROUTE.lenient(
                route.endpoint().declaration().origin(),
                "answers " + String.join(", ", wanted) + " at " + route.template() + ", but its link " + origin
                        + " lets only " + String.join(", ", link.conditions().methods()) + " pass",
                "Take the HTTP methods off " + origin + ", or add " + String.join(", ", wanted) + " to them."));
    }

    private void checkAutos(Route route) {
        Set<String> skipped = new LinkedHashSet<>();
        route.actions()
                .forEach(link ->
                        skipped.addAll(PrivatePaths.lineage(link.declaration().namespace())));
        PrivatePaths.lineage(route.endpoint().declaration().namespace()).forEach(skipped::remove);
        for (String namespace : skipped) {
            ActionSpec auto = autos.get(namespace);
            if (auto != null) {
                warn(
                        Warning.SKIPPED_AUTO,
                        route.endpoint(),
                        "is chained below the namespace \"" + namespace + "\", but " + auto + " will not run for it",
                        "An auto goes by the endpoint's namespace. Move its checks into the link.");
            }
        }
    }

    private void checkHidden(Route route) {
        Route winner = route.kind() == Route.Kind.REGEX ? earlierTwin(route) : winner(route, route.minArgs());
        boolean open = route.maxArgs() > route.minArgs() && route.kind() != Route.Kind.REGEX;
        if (winner != null && (!open || winner(route, route.minArgs() + longest + 1) != null)) {
            warn(
                    Warning.HIDDEN_ROUTE,
                    route.endpoint(),
                    "has the route " + route.template() + ", which " + winner + " always hides",
                    "Remove one, or tell them apart by path, args, method or content type.");
        }
    }

    private @Nullable Route earlierTwin(Route route) {
        return table.routes().stream()
                .takeWhile(other -> !other.equals(route))
                .filter(other -> other.template().equals(route.template())
                        && other.minArgs() <= route.minArgs()
                        && other.maxArgs() >= route.maxArgs()
                        && coversConditions(other, route)
                        && other.endpoint().signature().slots().isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** Puts a typical path of the route to those routes that take all it takes, and returns another that wins. */
    private @Nullable Route winner(Route route, int args) {
        List<String> segments = new ArrayList<>();
        route.pattern().forEach(segment -> segments.add(segment == null ? ANY : segment));
        while (segments.size() < route.argsStart() + args) {
            segments.add(ANY);
        }
        Segments path = Segments.of(segments);
        Match match = table.search(path, (other, captures, start) -> {
            int count = path.size() - start;
            boolean takes = other.kind() != Route.Kind.REGEX
                    && count >= other.minArgs()
                    && count <= other.maxArgs()
                    && (other.equals(route) || (coversConditions(other, route) && coversSegments(other, route, path)));
            return takes ? new Match(other, path, captures, path.from(start), List.of()) : null;
        });
        return match == null || match.route().endpoint().equals(route.endpoint()) ? null : match.route();
    }

    private static boolean coversConditions(Route wide, Route narrow) {
        return !wide.isGuarded()
                && (wide.produces().isEmpty()
                        || (!narrow.produces().isEmpty() && wide.produces().containsAll(narrow.produces())))
                && wide.actions().stream()
                        .allMatch(a -> narrow.actions().stream()
                                .anyMatch(b -> a.conditions().covers(b.conditions())));
    }

    private static boolean coversSegments(Route wide, Route narrow, Segments path) {
        for (int i = 0; i < path.size(); i++) {
            Slot slot = slotAt(wide, i);
            Slot other = slotAt(narrow, i);
            if (slot != null
                    && !slot.constraint().isEmpty()
                    && (other == null || !slot.constraint().equals(other.constraint()))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Slot slotAt(Route route, int position) {
        if (position >= route.argsStart()) {
            return route.slot(route.captures() + position - route.argsStart());
        }
        return route.pattern().get(position) != null
                ? null
                : route.slot(Collections.frequency(route.pattern().subList(0, position), null));
    }

    private void warn(Warning warning, ActionSpec action, String fault, String remedy) {
        String origin = action.declaration().origin();
        boolean mapping = action.index() >= table.actions().size();
        problems.add(mapping ? warning.lenient(origin, fault, remedy) : warning.of(origin, fault, remedy));
    }
}
