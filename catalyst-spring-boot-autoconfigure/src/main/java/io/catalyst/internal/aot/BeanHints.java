package io.catalyst.internal.aot;

import io.catalyst.ActionRole;
import io.catalyst.Context;
import io.catalyst.annotation.ActionClass;
import io.catalyst.internal.scan.ClassFiles;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanRegistrationAotContribution;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.support.RegisteredBean;
import org.springframework.boot.context.properties.bind.BindMethod;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.BindableRuntimeHintsRegistrar;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;

/** The reflection on an application's controllers, roles and components. */
final class BeanHints implements BeanRegistrationAotProcessor {

    private static final BindingReflectionHintsRegistrar BINDING = new BindingReflectionHintsRegistrar();

    @Override
    public @Nullable BeanRegistrationAotContribution processAheadOfTime(RegisteredBean bean) {
        Class<?> type = ClassUtils.getUserClass(bean.getBeanClass());
        return type.getName().startsWith("org.springframework.")
                ? null
                : (generation, code) -> register(generation.getRuntimeHints(), type);
    }

    static void register(RuntimeHints hints, Class<?> type) {
        ReflectionHints reflection = hints.reflection();
        boolean controller = AnnotatedElementUtils.hasAnnotation(type, Controller.class);
        boolean component = controller;
        for (Method method : methodsOf(type)) {
            if (controller) {
                // Configuration can make an action of any method.
                action(reflection, method);
            } else if (method.getParameterCount() > 0 && method.getParameterTypes()[0] == Context.class) {
                reflection.registerMethod(method, ExecutableMode.INVOKE);
                component = true;
            } else if (method.getName().startsWith("set") && method.getParameterCount() == 1) {
                // Any bean can be configured as a component.
                reflection.registerMethod(method, ExecutableMode.INVOKE);
            }
        }
        if (component) {
            BindableRuntimeHintsRegistrar.forBindables(Bindable.of(type).withBindMethod(BindMethod.JAVA_BEAN))
                    .registerHints(hints);
        }
        if (controller) {
            roles(reflection, type);
            ClassFiles.lineage(type).stream()
                    .filter(each -> each != Object.class)
                    .forEach(each -> hints.resources().registerType(each));
        }
    }

    private static List<Method> methodsOf(Class<?> type) {
        try {
            return List.of(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS));
        } catch (IllegalStateException namesAbsentClass) {
            return List.of();
        }
    }

    private static void action(ReflectionHints reflection, Method method) {
        reflection.registerMethod(method, ExecutableMode.INVOKE);
        roles(reflection, method);
        for (MethodParameter parameter : new AnnotatedMethod(method).getMethodParameters()) {
            if (isBound(parameter)) {
                BINDING.registerReflectionHints(reflection, parameter.getGenericParameterType());
            } else if (parameter.getParameterType().getPackageName().equals("java.time")) {
                // A segment is read by the type's own parse method.
                reflection.registerType(parameter.getParameterType(), MemberCategory.INVOKE_PUBLIC_METHODS);
            }
        }
        // A result is a body, or a value that a template reads.
        BINDING.registerReflectionHints(reflection, method.getGenericReturnType());
    }

    private static boolean isBound(MethodParameter parameter) {
        return HttpEntity.class.isAssignableFrom(parameter.getParameterType())
                || Stream.of(parameter.getParameterAnnotations())
                        .anyMatch(each -> each instanceof RequestBody
                                || each instanceof RequestPart
                                || each instanceof ModelAttribute
                                || ValidationAnnotationUtils.determineValidationHints(each) != null);
    }

    private static void roles(ReflectionHints reflection, AnnotatedElement element) {
        MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream(ActionClass.class)
                .flatMap(each -> Stream.of(each.getClassArray("value")))
                .flatMap(role -> ClassFiles.lineage(role).stream())
                .filter(ActionRole.class::isAssignableFrom)
                .forEach(role -> reflection.registerType(
                        role,
                        MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                        MemberCategory.INVOKE_DECLARED_METHODS,
                        MemberCategory.ACCESS_DECLARED_FIELDS));
    }
}
