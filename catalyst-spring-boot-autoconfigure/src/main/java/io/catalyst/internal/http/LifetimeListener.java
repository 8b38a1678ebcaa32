package io.catalyst.internal.http;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import org.springframework.boot.web.servlet.ServletContextInitializer;

/** Ends lifetimes for a real container. A mock's objects are never used again, so a test may look at them later. */
public final class LifetimeListener implements ServletContextInitializer {
    /** The attribute of a servlet context whose server ends lifetimes itself. */
    static final String NEEDLESS = LifetimeListener.class.getName() + ".NEEDLESS";

    @Override
    public void onStartup(ServletContext servlets) {
        if (servlets.getAttribute(NEEDLESS) == null) {
            servlets.addListener(new ServletRequestListener() {
                /** Jetty calls this after each dispatch, and Tomcat after the last. */
                @Override
                public void requestDestroyed(ServletRequestEvent event) {
                    ServletRequest request = event.getServletRequest();
                    Lifetime.endAfter(request, () -> request.isAsyncStarted() ? request.getAsyncContext() : null);
                }
            });
        }
    }
}
