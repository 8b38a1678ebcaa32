package io.catalyst.internal.dispatch;

import io.catalyst.Context;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Lets a view resolver, which is shown no model, find the context that a template is rendered for. */
public final class RenderingContext {
    /** The request attribute that holds the context while {@code TemplateView} looks for a template. */
    public static final String ATTRIBUTE = RenderingContext.class.getName();

    private RenderingContext() {}

    /** Returns null for a plain controller, and for an error page, by which time the context has ended. */
    public static @Nullable Context of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Context c) {
            return c;
        }
        return request.getDispatcherType() != DispatcherType.ERROR && request.getAttribute("c") instanceof Context c
                ? c
                : null;
    }
}
