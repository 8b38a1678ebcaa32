package io.catalyst.internal.invoke;

import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.springframework.beans.DirectFieldAccessor;

/**
 * Drops a client's connection without an exception, which the container would log with its trace. The servlet API has
 * no way to do so.
 */
final class Connections {

    private Connections() {}

    /** Returns false if the container is one whose way is not known. */
    static boolean drop(HttpServletRequest request, HttpServletResponse response) {
        ServletResponse own = response;
        while (own instanceof ServletResponseWrapper wrapper) {
            own = wrapper.getResponse();
        }
        AbortingExceptionResolver.silenceErrorPage(request);
        try {
            if (own.getClass().getName().startsWith("org.eclipse.jetty.")) {
                ((HttpServletResponse) own).sendError(-1);
                return true;
            }
            if (own.getClass().getName().equals("org.apache.catalina.connector.ResponseFacade")) {
                // Tomcat closes the connection of a committed response that is marked as failed.
                Object tomcats = Objects.requireNonNull(new DirectFieldAccessor(own).getPropertyValue("response"));
                tomcats.getClass().getMethod("setError").invoke(tomcats);
                return true;
            }
            return false;
        } catch (IOException | ReflectiveOperationException | RuntimeException closedToUs) {
            return false;
        }
    }
}
