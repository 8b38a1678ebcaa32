package io.catalyst.internal.openapi;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.invoke.MethodInvoker;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.util.ObjectUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.HandlerMethod;

/** An action with the parameters that it would have as a handler method. */
class DescribedMethod extends HandlerMethod {

    /** Takes the names of its segments in the route's template. */
    DescribedMethod(MethodInvoker action, Iterator<String> names) {
        super(action.newHandler());
        // springdoc pairs parameters with the reflected names by index, so each is replaced where it stands.
        MethodParameter[] parameters = getMethodParameters();
        for (int i = 0; i < parameters.length; i++) {
            Argument argument = action.binder().arguments().get(i);
            if (argument instanceof Argument.Positional && names.hasNext()) {
                PathVariable variable = MergedAnnotation.of(PathVariable.class, Map.of("name", names.next()))
                        .synthesize();
                parameters[i] = new Described(
                        parameters[i],
                        null,
                        ObjectUtils.addObjectToArray(parameters[i].getParameterAnnotations(), variable));
            } else if (!(argument instanceof Argument.Resolved)) {
                // It passes over the servlet request, as a client does over the context and what a link hands on.
                parameters[i] = new Described(parameters[i], HttpServletRequest.class, new Annotation[0]);
            }
        }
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
