package io.catalyst.internal.mvc;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.support.DefaultSessionAttributeStore;
import org.springframework.web.bind.support.SessionAttributeStore;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.support.WebContentGenerator;
import org.springframework.web.util.WebUtils;

/** What the application has set on Spring's own adapter about sessions and caching, for actions to obey too. */
public final class AdapterSettings extends WebContentGenerator {

    private final boolean synchronizesOnSession;
    private final int sessionCacheSeconds;
    private final SessionAttributeStore store;

    AdapterSettings(RequestMappingHandlerAdapter adapter) {
        super(false);
        setSupportedMethods(adapter.getSupportedMethods());
        setRequireSession(adapter.isRequireSession());
        setCacheControl(adapter.getCacheControl());
        setCacheSeconds(adapter.getCacheSeconds());
        setVaryByRequestHeaders(adapter.getVaryByRequestHeaders());

        this.synchronizesOnSession = read(adapter, "synchronizeOnSession", false);
        this.sessionCacheSeconds = read(adapter, "cacheSecondsForSessionAttributeHandlers", 0);
        this.store = read(adapter, "sessionAttributeStore", new DefaultSessionAttributeStore());
    }

    /** These three have setters and no getters. */
    @SuppressWarnings("unchecked") // The fields have the types of their setters.
    private static <T> T read(RequestMappingHandlerAdapter adapter, String name, T otherwise) {
        Field field = ReflectionUtils.findField(RequestMappingHandlerAdapter.class, name);
        return field != null && field.trySetAccessible()
                ? (T) Objects.requireNonNull(ReflectionUtils.getField(field, adapter))
                : otherwise;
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
