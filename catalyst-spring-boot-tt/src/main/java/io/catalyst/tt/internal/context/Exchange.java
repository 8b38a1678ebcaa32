package io.catalyst.tt.internal.context;

import io.catalyst.Context;
import io.catalyst.internal.http.FlashView;
import io.catalyst.internal.http.RequestUris;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The request that a page is rendered for.
 *
 * @param context null for a plain controller and for an error page
 * @param bySpring whether Spring sends the page, so that the context has no more say in the response
 */
public record Exchange(
        Application application,
        HttpServletRequest request,
        HttpServletResponse response,
        @Nullable Context context,
        boolean bySpring) {
    public URI base() {
        return context != null ? context.req().base() : RequestUris.base(request);
    }

    String namespace() {
        return context != null ? context.namespace() : "";
    }

    /** Sends what the template has put into the flash, unless the context is yet to do so. */
    void saveFlash(Map<String, Object> flash) {
        if (bySpring && flash instanceof FlashView view && view.hasOutgoing()) {
            view.save(null, response);
        }
    }
}
