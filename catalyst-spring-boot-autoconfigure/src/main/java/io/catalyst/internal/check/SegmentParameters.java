package io.catalyst.internal.check;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ArgumentPlanner;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Route;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.PathVariable;

/** Finds the parameters that take another segment than they seem to, or that seem to do without one. */
final class SegmentParameters {

    private final ActionRegistry registry;
    private final List<Problem> problems = new ArrayList<>();

    private SegmentParameters(ActionRegistry registry) {
        this.registry = registry;
    }

    static List<Problem> of(ActionRegistry registry) {
        SegmentParameters found = new SegmentParameters(registry);
        for (BoundAction action : registry.actions()) {
            if (Actions.isMatched(action) && !positionals(action).isEmpty()) {
                found.checkOptional(action);
                found.checkRepeated(action);
            }
        }
        for (Route route : registry.table().routes()) {
            if (route.actions().size() > 2 && registry.isPorted(route)) {
                found.checkVariables(route);
            }
        }
        return found.problems;
    }

    private static List<Argument.Positional> positionals(BoundAction action) {
        List<Argument.Positional> positionals = new ArrayList<>();
        for (Argument argument : Actions.arguments(action)) {
            if (argument instanceof Argument.Positional positional) {
                positionals.add(positional);
            }
        }
        return positionals;
    }

    private void checkOptional(BoundAction action) {
        List<Argument> arguments = Actions.arguments(action);
        Method method = action.code().method();
        boolean kotlin = KotlinDetector.isKotlinType(method.getDeclaringClass());
        int groups = action.spec().groupSlots();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof Argument.Positional
                    && groups-- <= 0
                    && (kotlin || isAnnotatedObject(method.getParameters()[i]))) {
                MethodParameter parameter = Actions.source(action).parameters().get(i);
                if (parameter.isOptional()) {
                    problems.add(Warning.OPTIONAL_SEGMENT.of(
                            Actions.origin(action),
                            "has the parameter " + ArgumentPlanner.describe(parameter)
                                    + ", which is nullable or has a default, but a path without that segment does not match",
                            (action.spec().declaration().isLink()
                                            ? "Declare it as required"
                                            : "Take a varargs for a segment that may be absent")
                                    + ", or add @RequestParam to take it from the query."));
                }
            }
        }
    }

    /** Spares most parameters the search for their nullness. */
    private static boolean isAnnotatedObject(Parameter parameter) {
        return !parameter.getType().isPrimitive()
                && (parameter.getAnnotations().length > 0
                        || parameter.getAnnotatedType().getAnnotations().length > 0);
    }

    /** An endpoint that states its count of args, or has the link's value or capture already, means another segment. */
    private void checkRepeated(BoundAction endpoint) {
        Declaration declared = endpoint.spec().declaration();
        if (endpoint.boundLinks().isEmpty()
                || declared.isLink()
                || !declared.values(Attributes.ARGS).isEmpty()) {
            return;
        }
        for (Argument.Positional own : positionals(endpoint)) {
            String name = own.slot().name();
            List<BoundAction> links = endpoint.boundLinks().stream()
                    .filter(link -> positionals(link).stream().anyMatch(each -> isRepeat(each, own)))
                    .toList();
            if (!links.isEmpty()
                    && endpoint.code().method().getParameters()[0].isNamePresent()
                    && links.stream().noneMatch(link -> Actions.takesValue(endpoint, link))
                    && !variables(endpoint).contains(name)) {
                problems.add(
                        Warning.AMBIGUOUS_VARIABLE.of(
                                declared.origin(),
                                "repeats the parameter \"" + name + "\" of its link " + Actions.origin(links.get(0))
                                        + ", which adds a segment: " + String.join(", ", endpoint.routes()),
                                "Add @PathVariable for the link's capture, or rename the parameter if it is a segment of its own."));
            }
        }
    }

    private static boolean isRepeat(Argument.Positional one, Argument.Positional other) {
        return one.slot().name().equals(other.slot().name())
                && (one.type() == other.type()
                        || (Number.class.isAssignableFrom(one.type()) && Number.class.isAssignableFrom(other.type())));
    }

    private void checkVariables(Route route) {
        List<BoundAction> links = registry.of(route.endpoint()).boundLinks();
        for (BoundAction action : registry.flowOf(route)) {
            // A link cannot mean what is captured below it.
            List<BoundAction> known = links.contains(action) ? links.subList(0, links.indexOf(action) + 1) : links;
            for (String name : variables(action)) {
                List<String> capturing = known.stream()
                        .filter(link -> positionals(link).stream()
                                .anyMatch(each -> each.slot().name().equals(name)))
                        .map(Actions::origin)
                        .toList();
                if (capturing.size() > 1) {
                    problems.add(Warning.AMBIGUOUS_VARIABLE.of(
                            Actions.origin(action),
                            "has the @PathVariable \"" + name + "\", which " + String.join(" and ", capturing)
                                    + " each capture, and gets that of the first",
                            "Give the links' parameters different names, and use the one that is meant."));
                }
            }
        }
    }

    private static List<String> variables(BoundAction action) {
        List<String> names = new ArrayList<>(0);
        for (Argument argument : Actions.arguments(action)) {
            if (argument instanceof Argument.Resolved resolved) {
                MethodParameter parameter = resolved.parameter();
                PathVariable variable = parameter.getParameterAnnotation(PathVariable.class);
                String name = variable == null
                        ? null
                        : variable.name().isEmpty() ? parameter.getParameterName() : variable.name();
                if (name != null) {
                    names.add(name);
                }
            }
        }
        return names;
    }
}
