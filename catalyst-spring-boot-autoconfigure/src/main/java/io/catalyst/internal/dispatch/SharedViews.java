package io.catalyst.internal.dispatch;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.springframework.context.ApplicationContext;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.DispatcherServlet;

/** Knows the views that every request uses, so that no request changes one. */
public final class SharedViews {

    private static final Map<Object, Reference<ApplicationContext>> OWNERS =
            Collections.synchronizedMap(new WeakHashMap<>());

    private SharedViews() {}

    public static void add(Object view, ApplicationContext owner) {
        OWNERS.put(view, new WeakReference<>(owner));
    }

    /** Returns whether the view is shared, and this thread is handling a request of its application. */
    public static boolean isSharedDuringRequest(Object view) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        Reference<ApplicationContext> owner = OWNERS.get(view);
        if (request == null || owner == null) {
            return false;
        }
        // A test's thread has a request too: one that no servlet has seen, or that a failed MockMvc call has left.
        Object serving = request.getAttribute(
                DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        while (serving instanceof ApplicationContext context) {
            if (context.equals(owner.get())) {
                return true;
            }
            serving = context.getParent();
        }
        return false;
    }
}
