package io.catalyst.internal.mvc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.ui.Model;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ModelAndViewResolverMethodReturnValueHandler;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Tells the results that a handler of the application takes from those that only Spring MVC's would. A library may have
 * wrapped the handlers, as Spring HATEOAS does, so each is known by the results that it takes.
 */
final class ReturnValueHandlers {
    private final HandlerMethodReturnValueHandlerComposite listed = new HandlerMethodReturnValueHandlerComposite();
    private final List<HandlerMethodReturnValueHandler> custom;
    private final List<HandlerMethodReturnValueHandler> springs;

    ReturnValueHandlers(RequestMappingHandlerAdapter adapter, StockAdapter stock) {
        listed.addHandlers(adapter.getReturnValueHandlers());
        Set<Class<?>> own = StockAdapter.classesOf(stock.getReturnValueHandlers());
        this.custom = Objects.requireNonNullElse(adapter.getCustomReturnValueHandlers(), List.of());
        this.springs = listed.getHandlers().stream()
                .filter(each ->
                        own.contains(each.getClass()) || each instanceof ModelAndViewResolverMethodReturnValueHandler)
                .toList();
    }

    boolean areAllSprings() {
        return springs.size() == listed.getHandlers().size();
    }

    /** Returns what writes results of this type. Spring's own handlers go by the type alone, so it is chosen once. */
    HandlerMethodReturnValueHandler writerOf(MethodParameter result) {
        return areAllSprings() ? Objects.requireNonNullElse(first(springs, result), listed) : listed;
    }

    /** Returns whether a handler of the application takes this type for the type alone, and does not take all. */
    boolean hasOwn(Class<?> type, boolean later) {
        HandlerMethodReturnValueHandler handler = applications(new Plain(type), later);
        return handler != null && !takes(handler, Object.class);
    }

    /** Returns the application's handler of a result, or null. Takes whether its value comes later. */
    @Nullable
    HandlerMethodReturnValueHandler applications(MethodParameter result, boolean later) {
        HandlerMethodReturnValueHandler first = areAllSprings() ? null : first(listed.getHandlers(), result);
        if (first == null || springs.contains(first)) {
            return null;
        }
        Class<?> type = result.getParameterType();
        // Spring takes these before it asks a custom handler, and any other object after.
        boolean early = later
                || Stream.of(void.class, CharSequence.class, Map.class, Model.class)
                        .anyMatch(each -> each.isAssignableFrom(type));
        HandlerMethodReturnValueHandler wrapped = early ? null : first(custom, result);
        if (custom.contains(first) || !wrapsSprings(first, result, early ? type : Object.class)) {
            return first;
        }
        return wrapped == null && !early && BeanUtils.isSimpleProperty(type) ? first : wrapped;
    }

    /** Takes the most general type that Spring would treat as it treats the result. */
    private boolean wrapsSprings(HandlerMethodReturnValueHandler handler, MethodParameter result, Class<?> general) {
        // No handler of Spring's takes a bare number, so neither does a wrapper of them.
        boolean takesMore = takes(handler, Long.class) && first(custom, new Plain(Long.class)) == null;
        return !takesMore
                && takes(handler, general)
                && (takes(handler, ModelAndView.class) || first(springs, result) == null);
    }

    private static boolean takes(HandlerMethodReturnValueHandler handler, Class<?> type) {
        return handler.supportsReturnType(new Plain(type));
    }

    private static @Nullable HandlerMethodReturnValueHandler first(
            List<HandlerMethodReturnValueHandler> handlers, MethodParameter result) {
        return handlers.stream()
                .filter(handler -> handler.supportsReturnType(result))
                .findFirst()
                .orElse(null);
    }

    /** A result of some type, from a method with no annotations to go by. */
    private static final class Plain extends MethodParameter {

        private final Class<?> type;

        Plain(Class<?> type) {
            super(ClassUtils.getMethod(Supplier.class, "get"), -1);
            this.type = type;
        }

        @Override
        public Class<?> getParameterType() {
            return type;
        }
    }
}
