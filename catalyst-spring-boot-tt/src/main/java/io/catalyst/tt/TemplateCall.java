package io.catalyst.tt;

import io.catalyst.Context;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call from a template to a {@link TemplateExtension.Helper}. It must not outlive the page. */
public interface TemplateCall {
    /**
     * Returns the args as text, {@code Long}, {@code Double}, lists, maps and the application's objects. Named ones are
     * a map at the end.
     */
    List<@Nullable Object> args();

    /** Returns the named args, or an empty map. */
    Map<String, @Nullable Object> named();

    /** Returns an arg as text that is not escaped. One that is missing or undefined is empty. */
    String text(int index);

    /** Returns an arg as the template would print it, and so fit to go into {@link #markup}. */
    String html(int index);

    /** Returns a result that is printed as it is. It may also stand in a list or map. */
    Object markup(String html);

    /** Returns the context, or null for a plain controller's page and for an error page. */
    @Nullable
    Context context();

    /** Returns the request that the page is rendered for. */
    HttpServletRequest request();
}
