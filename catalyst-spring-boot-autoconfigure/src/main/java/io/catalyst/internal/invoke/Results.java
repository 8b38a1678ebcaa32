package io.catalyst.internal.invoke;

import io.catalyst.internal.http.ResponseFacade;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.scan.ActionSource;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Decides whether what an action returns is only its state, or the response for Spring to write. */
final class Results {

    private static final List<Class<?>> RESPONSES = List.of(
            HttpEntity.class,
            HttpHeaders.class,
            ProblemDetail.class,
            ModelAndView.class,
            org.springframework.web.servlet.View.class,
            ResponseBodyEmitter.class,
            StreamingResponseBody.class,
            DeferredResult.class,
            WebAsyncTask.class);

    private final HandlerMethod handler;
    private final boolean declared;
    private final @Nullable ResponseStatus status;

    Results(ActionSource source, HandlerMethod handler) {
        Class<?> controller = source.controller().type();
        ResponseStatus own = handler.getMethodAnnotation(ResponseStatus.class);
        this.handler = handler;
        this.status = own != null ? own : AnnotatedElementUtils.findMergedAnnotation(controller, ResponseStatus.class);
        this.declared = declaresResponse(source.method())
                || handler.hasMethodAnnotation(ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(controller, ResponseBody.class);
    }

    /** Throws for a guard whose refusal would be ignored. */
    static void check(ActionSource source) {
        Declaration action = source.declaration();
        if (declaresResponse(source.method())
                && (action.isLink() || List.of("begin", "auto", "end").contains(action.name()))) {
            throw action.fail(
                    "returns a " + source.method().getReturnType().getSimpleName()
                            + ", which only an endpoint can answer with",
                    "Give it to c.res().from(...), and call c.detach() to stop the request there.");
        }
    }

    private static boolean declaresResponse(Method method) {
        Class<?> returned = method.getReturnType();
        boolean later = CompletionStage.class.isAssignableFrom(returned) || Callable.class.isAssignableFrom(returned);
        return !returned.isPrimitive()
                && isResponse(
                        later
                                ? ResolvableType.forMethodReturnType(method)
                                        .getGeneric()
                                        .toClass()
                                : returned);
    }

    private static boolean isResponse(Class<?> type) {
        for (Class<?> response : RESPONSES) {
            if (response.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    void respond(ServletActionContext c, @Nullable Object result) {
        ResponseFacade res = c.res();
        if (status != null && res.status() == HttpServletResponse.SC_OK) {
            int code = status.code().value();
            res.status(code);
            if (StringUtils.hasText(status.reason())) {
                res.body(null, () -> res.servletResponse()
                        .sendError(code, c.mvc().message(status.reason())));
                return;
            }
        }
        if (result != null && (declared || isResponse(result.getClass()))) {
            res.body(result, () -> c.writeWithSpring(result, handler));
        } else if (declared && !res.hasBody()) {
            res.body(null, () -> {});
        }
    }
}
