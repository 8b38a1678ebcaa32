package io.catalyst.internal.dispatch;

import io.catalyst.ActionRole;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of an action, with everything about calling it worked out at start-up. */
public interface ActionMethod {

    Method method();

    String beanName();

    Class<?> controllerType();

    /** Returns the roles, outermost first. */
    List<ActionRole> roles();

    /** Returns whether a parameter takes the value of the link with this private path, plain or as an Optional. */
    boolean takes(String link, boolean optional);

    /**
     * Binds the parameters and calls the method.
     *
     * @param values what the positional parameters take, as segments or already converted
     * @param responds whether a value that Spring can write becomes the response
     */
    @Nullable
    Object invoke(ActionContext c, List<?> values, boolean responds) throws Exception;

    /** Returns whether the action is declared to return a response, so that returning none lets the request pass. */
    boolean declaresResponse(ActionContext c);

    /** Makes what a guard returned the response, if it is one, and returns whether it is. */
    boolean answers(ActionContext c, Object value);
}
