package io.catalyst.internal.scan;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.ChainedParent;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Traits;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/** Tells the methods that Spring's own mapping takes. */
public final class SpringMappings {
    private SpringMappings() {}

    /** Returns the name of the annotation that maps the method, or null if none does. */
    public static @Nullable String annotationOn(Method method) {
        if (!ActionSource.mayHaveOtherAnnotations(method)) {
            return null;
        }
        MergedAnnotations annotations = MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);

        for (Class<? extends Annotation> type : List.of(RequestMapping.class, HttpExchange.class)) {
            if (annotations.isPresent(type)) {
                return annotations.get(type).getRoot().getType().getSimpleName();
            }
        }
        return null;
    }

    /** Returns whether Spring maps the method, and {@code @Chained} is on it or on its controller. */
    static boolean isChained(Method method, Class<?> controller) {
        return ActionSource.mayHaveOtherAnnotations(method)
                && (hasParent(method) || hasParent(controller))
                && annotationOn(method) != null;
    }

    private static boolean hasParent(AnnotatedElement element) {
        MergedAnnotations annotations =
                MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        return annotations.isPresent(Chained.class) || annotations.isPresent(ChainedParent.class);
    }

    /** Returns the class and method of some chained mapping, or nothing if there is none. It creates no bean. */
    public static Optional<String> anyChained(ConfigurableListableBeanFactory beans) {
        return ControllerBean.declaredIn(beans).stream()
                .flatMap(controller -> chainedIn(controller.type()).map(controller::origin))
                .findFirst();
    }

    static Stream<Method> chainedIn(Class<?> controller) {
        return Stream.of(ReflectionUtils.getUniqueDeclaredMethods(controller, ReflectionUtils.USER_DECLARED_METHODS))
                .filter(method -> isChained(method, controller));
    }

    /** Declares a mapping as an endpoint that adds nothing to the route of its links. Its name makes it no hook. */
    public static ActionSource declare(ControllerBean controller, Method method, Map<String, List<String>> attributes) {
        Map<String, List<String>> all = new LinkedHashMap<>(attributes);
        all.put(Attributes.PATH_PART, List.of(""));
        all.put(Attributes.ARGS, List.of("0"));
        all.replaceAll((name, values) -> List.copyOf(values));
        return new ActionSource(
                controller,
                method,
                new Declaration(
                        controller.origin(method),
                        controller.namespace(),
                        controller.pathPrefix(),
                        method.getName(),
                        Collections.unmodifiableMap(all),
                        new Traits(true, false, List.of(), false)));
    }
}
