package io.catalyst.internal.session;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.RequestContextUtils;

/** A session that another application keeps, and that is asked for only when it is used. The bridge has one. */
public interface SharedSession {

    /** The request attribute that holds it. */
    String ATTRIBUTE = SharedSession.class.getName();

    /** Returns the flash that has arrived, which no later request will see. */
    Map<String, ?> useFlash();

    /** Has the session begin with this response, though it has no value yet. */
    void open();

    /** Sets what is run before each write, to hand over values that would otherwise come after the response. */
    void beforeWrite(Runnable task);

    /** Returns the flash that has arrived, shared or Spring's own, for a page that shows it. */
    static @Nullable Map<String, ?> useFlashOf(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof SharedSession shared
                ? shared.useFlash()
                : RequestContextUtils.getInputFlashMap(request);
    }

    /** Creates the session, shared or the container's, while its cookie can still be sent. */
    static void openFor(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof SharedSession shared) {
            shared.open();
        } else {
            request.getSession();
        }
    }
}
