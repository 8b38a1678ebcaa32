package io.catalyst.internal.dispatch;

import io.catalyst.Context;
import org.jspecify.annotations.Nullable;

/** Watches each action and component method run. */
public interface Tracer {

    /** Returns what to tell of the end of the step. The depth counts the steps that are running around it. */
    Span start(Context c, String name, int depth);

    /** One running step. */
    interface Span {

        void end(Outcome outcome, @Nullable Throwable failure);
    }

    /** How a step ended. */
    enum Outcome {
        SUCCESS,
        ERROR,
        DETACH,
        GO
    }
}
