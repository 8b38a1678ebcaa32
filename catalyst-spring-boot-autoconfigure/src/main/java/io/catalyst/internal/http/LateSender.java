package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/** Holds a value that Spring will write to the conditions of the request. Spring itself heeds If-Range. */
record LateSender(HttpServletRequest request, HttpServletResponse response, ConditionalAnswer conditional) {

    void send(@Nullable Object value, ResponseFacade.LateBody writer) throws Exception {
        HttpHeaders pending = value instanceof HttpEntity<?> entity
                ? entity.getHeaders()
                : value instanceof HttpHeaders headers ? headers : HttpHeaders.EMPTY;
        boolean answered = isConditional()
                && conditional.applies(statusOf(value))
                && !request.isAsyncStarted()
                && conditional.give(pending, true);
        if (!answered) {
            writer.send();
        }
    }

    private boolean isConditional() {
        return request.getHeader(HttpHeaders.IF_NONE_MATCH) != null
                || request.getHeader(HttpHeaders.IF_MODIFIED_SINCE) != null
                || request.getHeader(HttpHeaders.IF_MATCH) != null
                || request.getHeader(HttpHeaders.IF_UNMODIFIED_SINCE) != null;
    }

    /**
     * Returns the status that writing the value will give, or 0 if the value is no representation or is yet to come.
     */
    private int statusOf(@Nullable Object value) {
        Object content = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        if (content != null && comesLater(content)) {
            return 0;
        }
        if (value instanceof ResponseEntity<?> entity) {
            return entity.getStatusCode().value();
        }
        if (value instanceof ModelAndView page) {
            HttpStatusCode status = page.getStatus();
            String name = String.valueOf(page.getViewName());
            return redirects(page.getView()) || name.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX)
                    ? 0
                    : status != null ? status.value() : response.getStatus();
        }
        return redirects(value) || value instanceof ErrorResponse || value instanceof ProblemDetail
                ? 0
                : response.getStatus();
    }

    private static boolean redirects(@Nullable Object value) {
        return value instanceof SmartView view && view.isRedirectView();
    }

    private static boolean comesLater(Object value) {
        return value instanceof Callable
                || value instanceof WebAsyncTask
                || value instanceof DeferredResult
                || value instanceof CompletionStage
                || value instanceof ResponseBodyEmitter
                || ReactiveAdapterRegistry.getSharedInstance().getAdapter(value.getClass()) != null;
    }
}
