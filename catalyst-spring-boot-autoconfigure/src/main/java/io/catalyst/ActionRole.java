package io.catalyst;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes when an action matches or how it runs: Catalyst's {@code ActionClass} and {@code Does}. Apply it with
 * {@code @ActionClass}. One instance serves all requests.
 */
public interface ActionRole {

    /**
     * Returns whether the action may answer a request that its attributes accept; if not, matching goes on. It may be
     * asked more than once for a request. {@link Request#args()} holds the segments that the action would get.
     */
    default boolean matches(Action action, Request request) {
        return true;
    }

    /** Runs in place of the action, and returns its state. The action runs only if this calls {@code proceed}. */
    default @Nullable Object execute(Action action, Context c, Invocation invocation) throws Exception {
        return invocation.proceed();
    }

    /** The remaining roles, and then the action. */
    @FunctionalInterface
    interface Invocation {

        /** Runs them, and returns what they return. */
        @Nullable
        Object proceed() throws Exception;

        /** Runs them with other args, for their parameters and for {@link Request#args()}. */
        default @Nullable Object proceed(List<?> args) throws Exception {
            throw new UnsupportedOperationException("This invocation cannot change its args");
        }
    }
}
