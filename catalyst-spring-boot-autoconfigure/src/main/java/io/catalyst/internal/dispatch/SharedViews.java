package io.catalyst.internal.dispatch;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.DispatcherServlet;

/** Knows the views that every request uses, so that no request changes one. */
public final class SharedViews {

    private static final Set<Object> SHARED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private SharedViews() {}

    public static void add(Object view) {
        SHARED.add(view);
    }

    /** Returns whether the view is shared, and this thread is handling a request. */
    public static boolean isSharedDuringRequest(Object view) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        // A test's own thread has a request too, but not one that the DispatcherServlet has seen.
        return request != null
                && SHARED.contains(view)
                && request.getAttribute(
                                DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST)
                        != null;
    }
}
