package io.catalyst.internal.check;

import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.scan.ControllerBean;
import io.catalyst.internal.scan.ControllerScanner;
import io.catalyst.internal.scan.ScannedController;
import io.catalyst.internal.scan.SpringMappings;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

/** Finds the annotations, and the missing ones, that leave a method out of the routes without a word. */
final class StrayAnnotations {

    private StrayAnnotations() {}

    static List<Problem> of(ControllerScanner scanned, ActionRegistry registry) {
        Set<String> aboveMappings = registry.mappings().stream()
                .flatMap(mapping -> Stream.concat(Stream.of(mapping), mapping.boundLinks().stream()))
                .map(each -> each.code().beanName())
                .collect(Collectors.toSet());
        List<Problem> problems = new ArrayList<>();
        scanned.otherBeans().forEach(type -> inOtherBean(type).ifPresent(problems::add));
        for (ScannedController controller : scanned.controllers()) {
            List<ActionSource> actions = controller.actions();
            actions.forEach(action ->
                    checkParent(action.declaration(), controller.parent()).ifPresent(problems::add));
            problems.addAll(inController(
                    controller.bean(),
                    controller.methods(),
                    actions.stream().map(ActionSource::method).toList()));
            problems.addAll(onActions(actions, controller.methods()));
            // A class's mapping is meant for its chained mappings, if its only routed actions are their links.
            if (!aboveMappings.contains(controller.bean().beanName())
                    || actions.stream()
                            .map(ActionSource::declaration)
                            .anyMatch(each -> (each.isRouted() || each.isImplicitlyRouted()) && !each.isLink())) {
                problems.addAll(classPath(controller));
                problems.addAll(classConditions(controller));
            }
        }
        return problems;
    }

    private static List<Problem> inController(ControllerBean controller, Set<Method> methods, List<Method> actions) {
        List<Problem> problems = new ArrayList<>(0);
        if (actions.isEmpty() && !AnnotatedElementUtils.hasAnnotation(controller.type(), CatalystController.class)) {
            return problems;
        }
        for (Method method : methods) {
            if (isForgotten(method, actions)) {
                problems.add(Warning.NO_ATTRIBUTE.of(
                        controller.origin(method),
                        "has no attribute, so it is not an action and will not run",
                        "Add @Private, or rename it."));
            }
        }
        return problems;
    }

    private static List<Problem> classPath(ScannedController controller) {
        Class<?> type = controller.bean().type();
        if (controller.actions().isEmpty()
                || controller.bean().path() != null
                || !AnnotatedElementUtils.hasAnnotation(type, RequestMapping.class)) {
            return List.of();
        }
        return List.of(Warning.CLASS_MAPPING.of(
                type.getSimpleName(),
                "has a @RequestMapping, which does not apply to its actions",
                "State their prefix with @CatalystController(path = ...)."));
    }

    /** Spring would call the method by itself. */
    private static List<Problem> onActions(List<ActionSource> actions, Set<Method> methods) {
        List<Problem> problems = new ArrayList<>(0);
        for (ActionSource action : actions) {
            if (!action.mayHaveOtherAnnotations()) {
                continue;
            }
            String mapping = SpringMappings.annotationOn(action.method());
            Declaration declared = action.declaration();
            if (mapping != null) {
                problems.add(Warning.MAPPED_ACTION.of(
                        declared.origin(),
                        "also has @" + mapping + ", by which it runs without begin, auto and end",
                        "Keep either that or the action's attributes."));
            } else if (AnnotatedElementUtils.hasAnnotation(action.method(), ModelAttribute.class)
                    && methods.stream().anyMatch(method -> SpringMappings.annotationOn(method) != null)) {
                problems.add(Warning.MODEL_ACTION.of(
                        declared.origin(),
                        "has @ModelAttribute, so Spring runs it before each @RequestMapping of its class",
                        "Put the value into a Model parameter."));
            }
        }
        return problems;
    }

    private static boolean isForgotten(Method method, List<Method> actions) {
        return Declaration.isBuiltIn(method.getName())
                && actions.stream().noneMatch(action -> action.getName().equals(method.getName()))
                && SpringMappings.annotationOn(method) == null;
    }

    /** Looks at the application's own components only, and only at their direct annotations, since there are many. */
    private static Optional<Problem> inOtherBean(Class<?> type) {
        if (type.getName().startsWith("org.springframework.")
                || !AnnotatedElementUtils.hasAnnotation(type, org.springframework.stereotype.Component.class)) {
            return Optional.empty();
        }
        for (Method method : ReflectionUtils.getDeclaredMethods(type)) {
            for (Annotation annotation : method.getDeclaredAnnotations()) {
                if (annotation.annotationType().getPackageName().equals(Chained.class.getPackageName())) {
                    return Optional.of(Warning.NOT_CONTROLLER.of(
                            type.getSimpleName() + "#" + method.getName(),
                            "has an action attribute, but its class is not a controller",
                            "Annotate the class with @CatalystController."));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns a warning if a request could reach the action without passing the link that its class names. */
    private static Optional<Problem> checkParent(Declaration action, @Nullable String classParent) {
        if (classParent == null) {
            return Optional.empty();
        }
        boolean unchained = action.isImplicitlyRouted()
                || Attributes.ROUTES.stream()
                        .anyMatch(route -> !route.startsWith(Attributes.CHAINED) && action.has(route));
        return !unchained
                ? Optional.empty()
                : Optional.of(Warning.MISSES_PARENT.of(
                        action.origin(),
                        "has a route that is not chained, so it runs without the link \"" + classParent
                                + "\" of its class",
                        "Give it a short form such as @GET(\"path\"), or move it to another class."));
    }

    /** Finds the conditions of a class's mapping, without which its actions answer. */
    private static List<Problem> classConditions(ScannedController controller) {
        Class<?> type = controller.bean().type();
        boolean routed = controller.actions().stream()
                .map(ActionSource::declaration)
                .anyMatch(action -> action.isRouted() || action.isImplicitlyRouted());
        RequestMapping mapping = routed ? AnnotatedElementUtils.findMergedAnnotation(type, RequestMapping.class) : null;
        if (mapping == null) {
            return List.of();
        }
        Map<String, String> remedies = new LinkedHashMap<>();
        if (mapping.headers().length > 0) {
            remedies.put("headers", "Check the headers in an @Auto or a @Link");
        }
        if (mapping.params().length > 0) {
            remedies.put("params", "Give each action @Query(\"" + mapping.params()[0] + "\")");
        }
        if (!mapping.version().isEmpty()) {
            remedies.put("version", "Keep what has a version as @RequestMapping methods");
        }
        return remedies.entrySet().stream()
                .map(each -> Warning.CLASS_MAPPING.lenient(
                        type.getSimpleName(),
                        "has a @RequestMapping with " + each.getKey()
                                + ", but its actions answer without that condition",
                        each.getValue() + ", and move " + each.getKey()
                                + " from the class to its @RequestMapping methods."))
                .toList();
    }
}
