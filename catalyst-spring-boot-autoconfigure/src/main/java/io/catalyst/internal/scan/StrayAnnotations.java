package io.catalyst.internal.scan;

import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Declaration;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/** Finds the annotations, and the missing ones, that leave a method out of the routes without a word. */
final class StrayAnnotations {

    private StrayAnnotations() {}

    static List<Problem> inController(ControllerBean controller, Set<Method> methods, List<Method> actions) {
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
        if (!actions.isEmpty()
                && controller.path() == null
                && AnnotatedElementUtils.hasAnnotation(controller.type(), RequestMapping.class)) {
            problems.add(Warning.CLASS_MAPPING.of(
                    controller.type().getSimpleName(),
                    "has a @RequestMapping, which does not apply to its actions",
                    "State their prefix with @CatalystController(path = ...)."));
        }
        return problems;
    }

    /** Spring would call the method by itself. For a chained action that skips its links, and stops start-up. */
    static List<Problem> onActions(List<ActionSource> actions, Set<Method> methods) {
        List<Problem> problems = new ArrayList<>(0);
        for (ActionSource action : actions) {
            if (!action.mayHaveOtherAnnotations()) {
                continue;
            }
            MergedAnnotations annotations =
                    MergedAnnotations.from(action.method(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
            String mapping = springMapping(annotations);
            Declaration declared = action.declaration();
            if (mapping != null && declared.isChained()) {
                throw declared.fail(
                        "is chained but has @" + mapping + ", by which it would run without its links",
                        "Remove it. An action names its method with @GET, @POST and so on.");
            }
            if (mapping != null) {
                problems.add(Warning.MAPPED_ACTION.of(
                        declared.origin(),
                        "also has @" + mapping + ", by which it runs without begin, auto and end",
                        "Keep either that or the action's attributes."));
            } else if (annotations.isPresent(ModelAttribute.class)
                    && methods.stream().anyMatch(StrayAnnotations::isMapped)) {
                problems.add(Warning.MODEL_ACTION.of(
                        declared.origin(),
                        "has @ModelAttribute, so Spring runs it before each @RequestMapping of its class",
                        "Put the value into a Model parameter."));
            }
        }
        return problems;
    }

    private static boolean isMapped(Method method) {
        return springMapping(MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)) != null;
    }

    private static @Nullable String springMapping(MergedAnnotations annotations) {
        for (Class<? extends Annotation> type : List.of(RequestMapping.class, HttpExchange.class)) {
            if (annotations.isPresent(type)) {
                return annotations.get(type).getRoot().getType().getSimpleName();
            }
        }
        return null;
    }

    private static boolean isForgotten(Method method, List<Method> actions) {
        return Declaration.isBuiltIn(method.getName())
                && actions.stream().noneMatch(action -> action.getName().equals(method.getName()))
                && !AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class);
    }

    /** Looks at the application's own components only, and only at their direct annotations, since there are many. */
    static Optional<Problem> inOtherBean(Class<?> type) {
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
}
