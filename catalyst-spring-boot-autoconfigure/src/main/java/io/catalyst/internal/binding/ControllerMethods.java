package io.catalyst.internal.binding;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodIntrospector;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.support.DefaultSessionAttributeStore;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.SessionAttributesHandler;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The {@code @InitBinder} and {@code @ModelAttribute} methods that apply to one controller, its advice's first. */
public record ControllerMethods(List<Entry> binders, List<Entry> models, SessionAttributesHandler sessionAttributes) {

    /** A method of an advice or, if that is null, of the controller. */
    public record Entry(@Nullable ControllerAdviceBean advice, Class<?> owner, Method method) {

        public InvocableHandlerMethod on(Object controller) {
            return new InvocableHandlerMethod(advice != null ? advice.resolveBean() : controller, method);
        }
    }

    static ControllerMethods of(Class<?> controller, List<ControllerAdviceBean> advice) {
        return new ControllerMethods(
                find(controller, advice, RequestMappingHandlerAdapter.INIT_BINDER_METHODS),
                find(controller, advice, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS),
                new SessionAttributesHandler(controller, new DefaultSessionAttributeStore()));
    }

    private static List<Entry> find(
            Class<?> controller, List<ControllerAdviceBean> advice, ReflectionUtils.MethodFilter filter) {
        List<Entry> entries = new ArrayList<>();
        for (ControllerAdviceBean each : advice) {
            Class<?> type = each.getBeanType();
            if (type != null && each.isApplicableToBeanType(controller)) {
                MethodIntrospector.selectMethods(type, filter)
                        .forEach(method -> entries.add(new Entry(each, type, method)));
            }
        }
        MethodIntrospector.selectMethods(controller, filter)
                .forEach(method -> entries.add(new Entry(null, controller, method)));
        return entries;
    }

    public boolean touchesModel() {
        return !models.isEmpty() || sessionAttributes.hasSessionAttributes();
    }
}
