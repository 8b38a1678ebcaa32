package io.catalyst.internal.dispatch;

import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** Finds the types as which an action and its links read the query. */
final class QueryParameters {

    private static final ParameterNameDiscoverer NAMES = new DefaultParameterNameDiscoverer();

    private QueryParameters() {}

    /**
     * Returns the type of one value for each name, with its annotations. The innermost action that reads a name counts.
     */
    static Map<String, TypeDescriptor> of(BoundAction action) {
        Map<String, TypeDescriptor> types = new HashMap<>();
        action.boundLinks().forEach(link -> collect(link.code(), types));
        collect(action.code(), types);
        return types;
    }

    private static void collect(ActionMethod code, Map<String, TypeDescriptor> types) {
        for (MethodParameter declared : new AnnotatedMethod(code.method()).getMethodParameters()) {
            MethodParameter parameter = declared.withContainingClass(code.controllerType());
            parameter.initParameterNameDiscovery(NAMES);
            RequestParam named = parameter.getParameterAnnotation(RequestParam.class);
            if (named != null) {
                String name = named.name().isEmpty() ? parameter.getParameterName() : named.name();
                if (name != null) {
                    types.put(
                            name,
                            ofOne(ResolvableType.forMethodParameter(parameter), parameter.getParameterAnnotations()));
                }
            } else if (isForm(parameter)) {
                Class<?> form = parameter.getParameterType();
                ReflectionUtils.doWithFields(
                        form,
                        field -> types.putIfAbsent(
                                field.getName(), ofOne(ResolvableType.forField(field, form), field.getAnnotations())),
                        field -> !Modifier.isStatic(field.getModifiers()));
            }
        }
    }

    private static boolean isForm(MethodParameter parameter) {
        Annotation[] annotations = parameter.getParameterAnnotations();
        return parameter.hasParameterAnnotation(ModelAttribute.class)
                || (annotations.length == 1
                        && ValidationAnnotationUtils.determineValidationHints(annotations[0]) != null);
    }

    private static TypeDescriptor ofOne(ResolvableType type, Annotation[] annotations) {
        if (type.isArray()) {
            return ofOne(type.getComponentType(), annotations);
        }
        if (Collection.class.isAssignableFrom(type.toClass())) {
            return ofOne(type.asCollection().getGeneric(), annotations);
        }
        return type.toClass() == Optional.class
                ? ofOne(type.getGeneric(), annotations)
                : new TypeDescriptor(type, type.toClass(), annotations);
    }
}
