package io.catalyst.bridge;

import io.catalyst.internal.invoke.ActionHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/** Gives Perl's flash to a view that Spring renders, and to a method that can read flash attributes. */
final class FlashInterceptor implements HandlerInterceptor {

    /** Spring copies the input flash into every model, so a method that could not see it is given none. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Visit visit = pageVisit(request);
        if (visit != null) {
            boolean reads = handler instanceof HandlerMethod method
                    && Stream.of(method.getMethodParameters())
                            .anyMatch(parameter -> readsModel(parameter)
                                    || (isRequest(parameter) && !(method instanceof ActionHandler)));
            request.setAttribute(DispatcherServlet.INPUT_FLASH_MAP_ATTRIBUTE, reads ? new InputFlash(visit) : null);
        }
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        Visit visit = pageVisit(request);
        if (visit != null && view != null && !view.wasCleared() && !passesOn(view)) {
            visit.useFlash().forEach(view.getModel()::putIfAbsent);
        }
    }

    /** The container's error page is not the page that a flash was meant for. */
    private static @Nullable Visit pageVisit(HttpServletRequest request) {
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            request.removeAttribute(DispatcherServlet.INPUT_FLASH_MAP_ATTRIBUTE);
            return null;
        }
        return Visit.of(request);
    }

    private static boolean readsModel(MethodParameter parameter) {
        Class<?> type = parameter.nestedIfOptional().getNestedParameterType();
        if (parameter.hasParameterAnnotation(ModelAttribute.class)) {
            return BeanUtils.isSimpleValueType(type) || type.isAssignableFrom(List.class) || type == Map.class;
        }
        return !parameter.hasParameterAnnotations()
                && (type == Model.class || type == ModelMap.class || type == Map.class);
    }

    private static boolean isRequest(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        return ServletRequest.class.isAssignableFrom(type) || WebRequest.class.isAssignableFrom(type);
    }

    private static boolean passesOn(ModelAndView view) {
        String name = Objects.toString(view.getViewName(), "");
        return (view.getView() instanceof SmartView smart && smart.isRedirectView())
                || name.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX)
                || name.startsWith(UrlBasedViewResolver.FORWARD_URL_PREFIX);
    }

    /** Asks Perl when it is first read, and does not use the flash up. */
    private static final class InputFlash extends AbstractMap<String, Object> {

        private final Visit visit;

        InputFlash(Visit visit) {
            this.visit = visit;
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            return visit.peekAtFlash().entrySet();
        }
    }
}
