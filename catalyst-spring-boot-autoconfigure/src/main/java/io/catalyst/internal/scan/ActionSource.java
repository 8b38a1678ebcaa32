package io.catalyst.internal.scan;

import io.catalyst.annotation.Chained;
import io.catalyst.internal.routing.Declaration;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;

/** An action's declaration, with the code that it came from. */
public record ActionSource(ControllerBean controller, Method method, Declaration declaration) {

    /** Unlike plain reflection, this sees the annotations and type arguments that the method inherits. */
    public AnnotatedMethod annotated() {
        return new AnnotatedMethod(method) {
            @Override
            protected Class<?> getContainingClass() {
                return controller.type();
            }
        };
    }

    /** Returns false if the method is sure to have no annotation but attributes, which spares a search for one. */
    public boolean mayHaveOtherAnnotations() {
        return mayHaveOtherAnnotations(method);
    }

    static boolean mayHaveOtherAnnotations(Method method) {
        Class<?> owner = method.getDeclaringClass();
        if (owner.getSuperclass() != Object.class || owner.getInterfaces().length > 0) {
            return true;
        }
        for (Annotation each : method.getDeclaredAnnotations()) {
            if (!each.annotationType().getPackageName().equals(Chained.class.getPackageName())) {
                return true;
            }
        }
        return false;
    }

    public List<MethodParameter> parameters() {
        if (method.getParameterCount() == 0) {
            return List.of();
        }
        List<MethodParameter> parameters = List.of(annotated().getMethodParameters());
        parameters.forEach(each -> each.initParameterNameDiscovery(DefaultParameterNameDiscoverer.getSharedInstance()));
        return parameters;
    }
}
