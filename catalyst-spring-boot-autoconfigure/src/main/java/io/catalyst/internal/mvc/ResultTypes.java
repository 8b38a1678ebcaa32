package io.catalyst.internal.mvc;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Tells the results that are a response from those that are only an action's state. */
public final class ResultTypes {

    private static final List<Class<?>> RESPONSES = List.of(
            HttpEntity.class,
            HttpHeaders.class,
            ProblemDetail.class,
            ErrorResponse.class,
            ModelAndView.class,
            org.springframework.web.servlet.View.class,
            ResponseBodyEmitter.class,
            StreamingResponseBody.class);

    private static final List<Class<?>> LATER =
            List.of(Future.class, CompletionStage.class, Callable.class, DeferredResult.class, WebAsyncTask.class);

    private final ReturnValueHandlers handlers;
    private final ReactiveAdapterRegistry reactive;
    private final Map<Class<?>, Boolean> later = new ConcurrentHashMap<>();

    ResultTypes(RequestMappingHandlerAdapter adapter, StockAdapter stock) {
        this.handlers = new ReturnValueHandlers(adapter, stock);
        this.reactive = adapter.getReactiveAdapterRegistry();
    }

    /** Returns whether Spring answers with this type whatever method returns it. */
    public static boolean isResponse(Class<?> type) {
        return isAny(RESPONSES, type);
    }

    public static boolean isFragments(MethodParameter result) {
        return Collection.class.isAssignableFrom(result.getParameterType())
                && ModelAndView.class.isAssignableFrom(
                        ResolvableType.forMethodParameter(result).getGeneric().toClass());
    }

    private static boolean isAny(List<Class<?>> bases, Class<?> type) {
        for (Class<?> base : bases) {
            if (base.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the value of this type comes after its method has returned. */
    public boolean isLater(Class<?> type) {
        return !type.isPrimitive()
                && later.computeIfAbsent(type, key -> isAny(LATER, key) || reactive.getAdapter(key) != null);
    }

    /** Returns whether an endpoint's result is written as the response. A bare string is no view name here. */
    public boolean isWritten(MethodParameter result) {
        Class<?> type = result.getParameterType();
        if (result.hasMethodAnnotation(ModelAttribute.class) && !isResponse(type)) {
            return false;
        }
        Class<?> element =
                ResolvableType.forMethodParameter(result).getGeneric().toClass();
        ReactiveAdapter adapter = type.isPrimitive() ? null : reactive.getAdapter(type);
        return isResponse(type)
                || result.hasMethodAnnotation(ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(result.getContainingClass(), ResponseBody.class)
                || isAny(List.of(DeferredResult.class, WebAsyncTask.class), type)
                || (isLater(type) && (isResponse(element) || (adapter != null && adapter.isMultiValue())))
                || isFragments(result)
                || handlers.applications(result, isLater(type)) != null;
    }

    /**
     * Returns whether a handler of the application takes this type, for the type alone. One that goes by an annotation,
     * or takes everything, would make a refusal of whatever a link returns.
     */
    public boolean hasOwnHandler(Class<?> type) {
        return handlers.hasOwn(type, isLater(type));
    }

    /** Returns whether a guard is declared to return a response, perhaps in an {@code Optional}. */
    public boolean isRefusal(MethodParameter result) {
        Class<?> type = result.nestedIfOptional().getNestedParameterType();
        return isResponse(type) || isFragments(result) || (!type.isPrimitive() && hasOwnHandler(type));
    }

    public HandlerMethodReturnValueHandler writerOf(MethodParameter result) {
        return handlers.writerOf(result);
    }

    /** Returns whether writing the value may go on after the request's thread has left. */
    public boolean mayStartAsync(@Nullable Object value) {
        Object content = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        return !handlers.areAllSprings()
                || content instanceof ResponseBodyEmitter
                || content instanceof StreamingResponseBody
                || (content != null && isLater(content.getClass()));
    }
}
