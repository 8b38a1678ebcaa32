package io.catalyst.internal.check;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.ChainedParent;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.routing.Route;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.StringUtils;

/**
 * Finds the actions that answer somewhere else than their class, or the method that they override, leads one to expect.
 */
final class MisplacedRoutes {

    private MisplacedRoutes() {}

    static List<Problem> of(ActionRegistry registry) {
        List<Problem> problems = new ArrayList<>();
        Set<BoundAction> outside = new HashSet<>();
        for (Route route : registry.table().routes()) {
            BoundAction root = registry.of(route.actions().get(0));
            if (isOutsidePath(root, route) && outside.add(root)) {
                problems.add(outsidePath(root, route));
            }
        }
        for (BoundAction action : registry.actions()) {
            String parent = Actions.isMatched(action) ? droppedParent(action) : null;
            if (parent != null) {
                problems.add(Warning.DROPPED_PARENT.of(
                        Actions.origin(action),
                        "has a route of its own, so it does not inherit the @Chained(\"" + parent
                                + "\") of the method that it overrides, and runs without that link",
                        "Repeat @Chained(\"" + parent + "\") on it, or remove all its attributes to inherit them."));
            }
        }
        return problems;
    }

    /** The long form is left alone: in Catalyst a chain is known to start at the root. */
    private static boolean isOutsidePath(BoundAction root, Route route) {
        Declaration link = root.spec().declaration();
        return link.isLink()
                && link.traits().shortForm()
                && StringUtils.hasLength(Actions.source(root).controller().path())
                && !(route.template() + "/").startsWith(link.prefix() + "/");
    }

    private static Problem outsidePath(BoundAction root, Route route) {
        Declaration link = root.spec().declaration();
        String part = link.values(Attributes.PATH_PART).stream().findFirst().orElse(link.name());
        return Warning.LINK_OUTSIDE_PATH.of(
                link.origin(),
                "starts a chain at the root, so " + route.template() + " is not below its controller's path "
                        + link.prefix(),
                "Write the whole path: @Link(\"" + link.prefix().substring(1) + (part.isEmpty() ? "" : "/" + part)
                        + "\").");
    }

    /** Returns the parent that an overridden method names and the action does not run, or null. */
    private static @Nullable String droppedParent(BoundAction action) {
        Method method = action.code().method();
        Class<?> owner = method.getDeclaringClass();
        if (owner.getSuperclass() == Object.class && owner.getInterfaces().length == 0) {
            return null;
        }
        List<MergedAnnotation<Annotation>> attributes =
                MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                        .filter(each -> each.getType().getPackageName().equals(Chained.class.getPackageName()))
                        .toList();
        return attributes.stream()
                .filter(each ->
                        each.getType().equals(Chained.class) || each.getType().equals(ChainedParent.class))
                .findFirst()
                .filter(each -> each.getAggregateIndex() > attributes.get(0).getAggregateIndex())
                .map(each -> each.getType().equals(Chained.class) ? each.getString("value") : "../" + action.name())
                .filter(parent -> !parent.isEmpty()
                        && !parent.equals("/")
                        && !runs(action, PrivatePaths.resolve(action.namespace(), parent)))
                .orElse(null);
    }

    private static boolean runs(BoundAction action, String link) {
        return action.boundLinks().stream().anyMatch(each -> each.privatePath().equals(link));
    }
}
