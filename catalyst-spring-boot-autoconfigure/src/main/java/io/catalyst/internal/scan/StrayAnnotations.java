package io.catalyst.internal.scan;

import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Problem;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;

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
                problems.add(new Problem(
                        controller.origin(method),
                        "has no attribute, so it is not an action and will not run",
                        "Add @Private, or rename it."));
            }
        }
        if (!actions.isEmpty()
                && controller.path() == null
                && AnnotatedElementUtils.hasAnnotation(controller.type(), RequestMapping.class)) {
            problems.add(new Problem(
                    controller.type().getSimpleName(),
                    "has a @RequestMapping, which does not apply to its actions",
                    "State their prefix with @CatalystController(path = ...)."));
        }
        return problems;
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
                    return Optional.of(new Problem(
                            type.getSimpleName() + "#" + method.getName(),
                            "has an action attribute, but its class is not a controller",
                            "Annotate the class with @CatalystController."));
                }
            }
        }
        return Optional.empty();
    }
}
