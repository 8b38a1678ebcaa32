package io.catalyst.internal.scan;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/** Tells the methods that Spring's own mapping takes. */
public final class SpringMappings {
    private SpringMappings() {}

    /** Returns the name of the annotation that maps the method, or null if none does. */
    public static @Nullable String annotationOn(Method method) {
        MergedAnnotations annotations = MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);

        for (Class<? extends Annotation> type : List.of(RequestMapping.class, HttpExchange.class)) {
            if (annotations.isPresent(type)) {
                return annotations.get(type).getRoot().getType().getSimpleName();
            }
        }
        return null;
    }
}
