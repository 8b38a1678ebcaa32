package io.catalyst.internal.check;

import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Targets;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.routing.ReverseRouter;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.text.Quoted;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/**
 * Resolves one mention as a request would.
 *
 * @param slice whether controllers and components may rightly be absent
 */
record MentionCheck(Targets targets, @Nullable ClassLoader loader, boolean slice) {

    /** Returns what is wrong with the mention for an action of the namespace, or null if nothing is. */
    @Nullable
    Problem of(Mention mention, String namespace) {
        try {
            if (!mayBeAbsent(mention, namespace)) {
                resolve(mention, namespace);
            }
            return null;
        } catch (IllegalArgumentException unknown) {
            return (unknown instanceof Targets.UnportedException ? Warning.UNPORTED_TARGET : Warning.UNKNOWN_TARGET)
                    .of(
                            mention.place(),
                            "calls " + mention.call() + "(" + Quoted.of(mention.target()) + "), which would fail",
                            String.valueOf(unknown.getMessage()));
        }
    }

    private boolean mayBeAbsent(Mention mention, String namespace) {
        if (!slice) {
            return false;
        }
        String path = PrivatePaths.resolve(
                mention.isLink()
                                && mention.target().contains("/")
                                && !mention.target().startsWith(".")
                        ? ""
                        : namespace,
                mention.target());
        String owner = path.substring(Math.min(1, path.lastIndexOf('/')), path.lastIndexOf('/'));
        boolean action = mention.isLink()
                || List.of("forward", "detach", "visit", "go", "actionFor").contains(mention.call());
        // A name with a capital may be a component's.
        return !action
                || mention.qualifier() != null
                || !mention.target().matches("[^A-Z:][^:]*")
                || targets.actions().actions().stream()
                        .noneMatch(each -> each.namespace().equals(owner));
    }

    private void resolve(Mention mention, String namespace) {
        String target = mention.target();
        String qualifier = mention.qualifier();
        switch (mention.call()) {
            case "forward", "detach" -> {
                List<Component> named =
                        qualifier == null ? List.of() : targets.components().candidates(null, qualifier);
                if (qualifier == null || named.size() == 1) {
                    Targets.Target found = qualifier == null
                            ? targets.forForward(namespace, target)
                            : targets.of(named.get(0), target);
                    if (found instanceof Targets.ToMethod method) {
                        targets.requireMethod(method);
                    }
                }
            }
            case "visit", "go" ->
                requireCaptures(targets.forVisit(namespace, target).action(), mention.captures());
            case "uriForAction", "uri_for_action" -> requireRoute(targets.forLink(namespace, target), mention);
            case "actionFor" -> {
                if (qualifier == null) {
                    targets.named(namespace, target);
                } else {
                    targets.ofClass(ClassUtils.resolveClassName(qualifier, loader), target, namespace);
                }
            }
            case "component" -> targets.components().named(null, target);
            default ->
                targets.components().named(Component.Kind.valueOf(mention.call().toUpperCase(Locale.ROOT)), target);
        }
    }

    private static void requireCaptures(BoundAction action, int given) {
        int taken = action.boundLinks().stream()
                .mapToInt(link -> link.spec().captures())
                .sum();
        Assert.isTrue(
                given < 0 || action.boundLinks().isEmpty() || given == taken,
                () -> "The links of " + action + " take " + taken + " captures, not " + given + ".");
    }

    /** Returns how many captures so many values may be, since a link's object stands for all those of its link. */
    private static Set<Integer> countsOf(BoundAction action, int values) {
        Set<Integer> counts = new HashSet<>(Set.of(values));
        for (BoundAction link : action.boundLinks()) {
            if (!link.code().method().getReturnType().isPrimitive()) {
                List.copyOf(counts).stream()
                        .filter(count -> count > 0)
                        .forEach(count -> counts.add(count + link.spec().captures() - 1));
            }
        }
        return counts;
    }

    private void requireRoute(BoundAction action, Mention mention) {
        List<Route> routes = targets.actions().table().routesOf(action.spec());
        Assert.notEmpty(routes, () -> action + " has no route, so nothing can link to it.");
        Assert.isTrue(
                countsOf(action, mention.captures()).stream()
                        .anyMatch(count -> ReverseRouter.takes(routes, count, mention.args())),
                () -> "No route of " + action + " takes " + mention.captures() + " captures"
                        + (mention.args() > 0 ? " and " + mention.args() + " args" : "") + ". It has: "
                        + String.join(", ", action.routes()) + ".");
    }
}
