package io.catalyst.internal.http;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;

/**
 * Ends lifetimes on an embedded Tomcat. A listener would do, but with any listener Tomcat makes an event of every
 * attribute that is set or removed, in all requests.
 */
public final class LifetimeValve extends ValveBase {
    private LifetimeValve() {
        super(true);
    }

    /** The engine's valves enclose the error page too. */
    public static void addTo(ConfigurableTomcatWebServerFactory factory) {
        factory.addEngineValves(new LifetimeValve());
        factory.addContextCustomizers(
                context -> context.getServletContext().setAttribute(LifetimeListener.NEEDLESS, true));
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        try {
            getNext().invoke(request, response);
        } finally {
            Lifetime.endAfter(request, () -> request.isAsync() ? request.getAsyncContextInternal() : null);
        }
    }
}
