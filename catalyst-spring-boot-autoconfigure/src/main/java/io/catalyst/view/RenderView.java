package io.catalyst.view;

import io.catalyst.Action;
import io.catalyst.ActionRole;
import io.catalyst.Context;
import org.jspecify.annotations.Nullable;

/**
 * Renders {@link Context#view()} after the action, usually {@code end}, unless there is an error, a body, a redirect or
 * a status that has no body.
 */
public class RenderView implements ActionRole {

    /** Creates the role. */
    public RenderView() {}

    @Override
    public @Nullable Object execute(Action action, Context c, Invocation invocation) throws Exception {
        Object state = invocation.proceed();
        int status = c.res().status();
        boolean wantsBody = status >= 200 && status != 204 && status / 100 != 3;
        if (wantsBody && !c.hasErrors() && !c.res().hasBody()) {
            c.forward(c.view());
        }
        return state;
    }
}
