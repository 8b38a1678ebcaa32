package io.catalyst.internal.openapi;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.invoke.MethodInvoker;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;

/** An action with the parameters that it would have as a handler method. */
class DescribedMethod extends HandlerMethod {

    private final Map<String, String> variables = new LinkedHashMap<>();

    /** Takes the names of its segments in the route's template. */
    DescribedMethod(MethodInvoker action, Iterator<String> names) {
        super(action.newHandler());
        // springdoc pairs parameters with the reflected names by index, so each is replaced where it stands.
        MethodParameter[] parameters = getMethodParameters();
        for (int i = 0; i < parameters.length; i++) {
            Argument argument = action.binder().arguments().get(i);
            if (argument instanceof Argument.Positional && names.hasNext()) {
                String name = names.next();
                String own = action.source().method().getParameters()[i].getName();
                variables.put(own, name);
                Stream<Annotation> annotations =
                        Stream.of(parameters[i].getParameterAnnotations()).map(each -> renamed(each, own, name));
                PathVariable variable = MergedAnnotation.of(PathVariable.class, Map.of("name", name))
                        .synthesize();
                parameters[i] = new Described(
                        parameters[i],
                        null,
                        Stream.concat(annotations, Stream.of(variable)).toArray(Annotation[]::new));
            } else if (!isFromClient(argument)) {
                // It passes over the servlet request, as a client does over the context and what a link hands on.
                parameters[i] = new Described(parameters[i], HttpServletRequest.class, new Annotation[0]);
            }
        }
    }

    private static boolean isFromClient(Argument argument) {
        return argument instanceof Argument.Resolved
                || (argument instanceof Argument.Form form && form.use() != Argument.Form.Use.VALIDATE);
    }

    private static Annotation renamed(Annotation annotation, String own, String variable) {
        if (!(annotation instanceof Parameter described) || !described.name().equals(own)) {
            return annotation;
        }
        Map<String, Object> attributes = new HashMap<>(AnnotationUtils.getAnnotationAttributes(annotation));
        attributes.put("name", variable);
        return MergedAnnotation.of(Parameter.class, attributes).synthesize();
    }

    /** Returns the template's variable for the name of each parameter that takes a segment. */
    Map<String, String> variables() {
        return variables;
    }

    /** Returns whether the method's annotations describe a name without a place, and no query parameter has it. */
    boolean describesWithoutPlace(String name) {
        Operation operation = getMethodAnnotation(Operation.class);
        return Stream.concat(
                                AnnotatedElementUtils.findMergedRepeatableAnnotations(getMethod(), Parameter.class)
                                        .stream(),
                                operation == null ? Stream.empty() : Stream.of(operation.parameters()))
                        .anyMatch(each -> each.name().equals(name) && each.in() == ParameterIn.DEFAULT)
                && Stream.of(getMethodParameters())
                        .map(each -> each.getParameterAnnotation(RequestParam.class))
                        .noneMatch(each -> each != null
                                && (each.name().equals(name) || each.value().equals(name)));
    }

    /** A parameter with other annotations, and perhaps another type. */
    private static final class Described extends MethodParameter {

        private final MethodParameter original;
        private final @Nullable Class<?> type;
        private final Annotation[] annotations;

        Described(MethodParameter original, @Nullable Class<?> type, Annotation[] annotations) {
            super(original);
            this.original = original;
            this.type = type;
            this.annotations = annotations;
        }

        @Override
        public Class<?> getParameterType() {
            return type != null ? type : original.getParameterType();
        }

        @Override
        public java.lang.reflect.Type getGenericParameterType() {
            return type != null ? type : original.getGenericParameterType();
        }

        @Override
        public Class<?> getContainingClass() {
            return original.getContainingClass();
        }

        @Override
        public Annotation[] getParameterAnnotations() {
            return annotations;
        }

        @Override
        public MethodParameter clone() {
            return new Described(original, type, annotations);
        }
    }
}
