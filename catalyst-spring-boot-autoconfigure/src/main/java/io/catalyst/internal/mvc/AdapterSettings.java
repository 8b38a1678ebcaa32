package io.catalyst.internal.mvc;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.web.bind.support.DefaultSessionAttributeStore;
import org.springframework.web.bind.support.SessionAttributeStore;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.AsyncWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.DeferredResultProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.mvc.method.annotation.JsonViewResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.KotlinResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.support.WebContentGenerator;
import org.springframework.web.util.WebUtils;

/**
 * What the application has set on Spring's own adapter about sessions, caching, async results and advice, for actions
 * to obey too.
 */
public final class AdapterSettings extends WebContentGenerator {

    private static final Set<Class<?>> SPRINGS_ADVICE =
            Set.of(JsonViewResponseBodyAdvice.class, KotlinResponseBodyAdvice.class);

    private final boolean synchronizesOnSession;
    private final int sessionCacheSeconds;
    private final SessionAttributeStore store;
    private final @Nullable Long asyncTimeout;
    private final @Nullable AsyncTaskExecutor executor;
    private final CallableProcessingInterceptor[] callableInterceptors;
    private final DeferredResultProcessingInterceptor[] deferredInterceptors;
    private final List<Object> bodyAdvice;
    private final List<String> unreadable;

    AdapterSettings(RequestMappingHandlerAdapter adapter) {
        super(false);
        setSupportedMethods(adapter.getSupportedMethods());
        setRequireSession(adapter.isRequireSession());
        setCacheControl(adapter.getCacheControl());
        setCacheSeconds(adapter.getCacheSeconds());
        setVaryByRequestHeaders(adapter.getVaryByRequestHeaders());

        AdapterFields fields = new AdapterFields(adapter);
        this.synchronizesOnSession =
                fields.read("synchronizeOnSession", Boolean.class).orElse(false);
        this.sessionCacheSeconds = fields.read("cacheSecondsForSessionAttributeHandlers", Integer.class)
                .orElse(0);
        this.store = fields.read("sessionAttributeStore", SessionAttributeStore.class)
                .orElseGet(DefaultSessionAttributeStore::new);
        this.asyncTimeout = fields.read("asyncRequestTimeout", Long.class).orElse(null);
        this.executor = fields.read("taskExecutor", AsyncTaskExecutor.class).orElse(null);
        this.callableInterceptors = fields.read("callableInterceptors", CallableProcessingInterceptor[].class)
                .orElse(new CallableProcessingInterceptor[0]);
        this.deferredInterceptors = fields.read(
                        "deferredResultInterceptors", DeferredResultProcessingInterceptor[].class)
                .orElse(new DeferredResultProcessingInterceptor[0]);
        this.bodyAdvice = fields.read("requestResponseBodyAdvice", List.class)
                .map(list -> List.<Object>copyOf((List<?>) list))
                .orElse(List.of());
        this.unreadable = fields.unreadable();
    }

    /** Returns the private fields of the adapter that could not be read, so that their settings do not hold. */
    public List<String> unreadable() {
        return unreadable;
    }

    /** Returns the request and response body advice, as objects or as {@link ControllerAdviceBean}s, in order. */
    public List<Object> bodyAdvice() {
        return bodyAdvice;
    }

    /** Returns whether a {@link ResponseBodyAdvice} of the application or of a library applies to a controller. */
    boolean advisesResponses(Class<?> controller) {
        return bodyAdvice.stream()
                .anyMatch(advice -> advice instanceof ControllerAdviceBean bean
                        ? bean.isApplicableToBeanType(controller)
                                && ResponseBodyAdvice.class.isAssignableFrom(Objects.requireNonNull(bean.getBeanType()))
                        : advice instanceof ResponseBodyAdvice && !SPRINGS_ADVICE.contains(advice.getClass()));
    }

    /** Readies the request for a result that may come later, and returns it as Spring's result handlers take it. */
    public NativeWebRequest allowAsync(HttpServletRequest request, HttpServletResponse response) {
        AsyncWebRequest asyncRequest = WebAsyncUtils.createAsyncWebRequest(request, response);
        asyncRequest.setTimeout(asyncTimeout);
        WebAsyncManager manager = WebAsyncUtils.getAsyncManager(request);
        if (executor != null) {
            manager.setTaskExecutor(executor);
        }
        manager.setAsyncWebRequest(asyncRequest);
        manager.registerCallableInterceptors(callableInterceptors);
        manager.registerDeferredResultInterceptors(deferredInterceptors);
        return asyncRequest;
    }

    SessionAttributeStore store() {
        return store;
    }

    /** Refuses a request that the adapter would, and returns what to hold while it is served, if anything. */
    public @Nullable Object admit(HttpServletRequest request) throws ServletException {
        checkRequest(request);
        HttpSession session = synchronizesOnSession ? request.getSession(false) : null;
        return session == null ? null : WebUtils.getSessionMutex(session);
    }

    public void applyCaching(HttpServletResponse response, boolean sessionAttributes) {
        if (!response.containsHeader(HEADER_CACHE_CONTROL)) {
            if (sessionAttributes) {
                applyCacheSeconds(response, sessionCacheSeconds);
            } else {
                prepareResponse(response);
            }
        }
    }
}
