package io.catalyst.internal.mvc;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.SessionAttributesHandler;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * What Spring MVC applies around the handler methods of one controller. Its advice's methods come first.
 *
 * @param advisesBodies whether a {@code ResponseBodyAdvice} of the application applies
 * @param hasModelActions whether Spring's own adapter would take an action for a {@code @ModelAttribute} method
 */
public record ControllerMethods(
        List<Entry> binders,
        List<Entry> models,
        SessionAttributesHandler sessionAttributes,
        boolean advisesBodies,
        boolean hasModelActions) {

    /** Marks an advice of the starter's own, which is nothing to actions. */
    public interface ForMappings {}

    /** A method of an advice or, if that is null, of the controller. */
    public record Entry(@Nullable ControllerAdviceBean advice, Method method) {

        public Object beanFor(Object controller) {
            return advice != null ? advice.resolveBean() : controller;
        }
    }

    static ControllerMethods of(
            Class<?> controller,
            List<ControllerAdviceBean> allAdvice,
            Predicate<Method> isAction,
            AdapterSettings settings) {
        List<ControllerAdviceBean> advice = allAdvice.stream()
                .filter(each ->
                        each.isApplicableToBeanType(controller) && !ForMappings.class.isAssignableFrom(typeOf(each)))
                .toList();
        List<Entry> models = find(controller, advice, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS);
        boolean hasModelActions = models.removeIf(entry -> isAction.test(entry.method()));
        return new ControllerMethods(
                find(controller, advice, RequestMappingHandlerAdapter.INIT_BINDER_METHODS),
                models,
                new SessionAttributesHandler(controller, settings.store()),
                settings.advisesResponses(controller),
                hasModelActions);
    }

    private static List<Entry> find(
            Class<?> controller, List<ControllerAdviceBean> advice, ReflectionUtils.MethodFilter filter) {
        List<Entry> entries = new ArrayList<>();
        for (ControllerAdviceBean each : advice) {
            MethodIntrospector.selectMethods(typeOf(each), filter)
                    .forEach(method -> entries.add(new Entry(each, method)));
        }
        MethodIntrospector.selectMethods(controller, filter).forEach(method -> entries.add(new Entry(null, method)));
        return entries;
    }

    private static Class<?> typeOf(ControllerAdviceBean advice) {
        return Objects.requireNonNull(advice.getBeanType());
    }

    public boolean touchesModel() {
        return !models.isEmpty() || sessionAttributes.hasSessionAttributes();
    }

    /**
     * Returns whether a {@code @ModelAttribute} method has this name. Spring skips it if the model has that already.
     */
    public boolean supplies(String name) {
        return models.stream()
                .map(entry -> AnnotatedElementUtils.findMergedAnnotation(entry.method(), ModelAttribute.class))
                .anyMatch(annotation -> annotation != null && annotation.name().equals(name));
    }
}
