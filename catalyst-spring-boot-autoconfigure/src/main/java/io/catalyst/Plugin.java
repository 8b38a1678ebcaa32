package io.catalyst;

import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean that hooks the life cycle of every request that an action answers. Plugins run in {@code @Order}. */
public interface Plugin {

    /** Runs once, when the application has started, with every action. */
    default void setup(List<Action> actions) {}

    /** Runs after matching, before any action. */
    default void prepare(Context c) throws Exception {}

    /**
     * Sees each piece of the request's body as it is read: Catalyst's {@code prepare_body_chunk}. What a filter had
     * read before comes as one piece. It does not see the parts of a multipart form, which the container reads.
     */
    default void prepareBodyChunk(Context c, byte[] chunk) {}

    /** Surrounds {@code begin}, the {@code auto}s, the action and {@code end}, which run only if this runs them. */
    default void dispatch(Context c, Runnable actions) throws Exception {
        actions.run();
    }

    /** Sees, and may replace, each link. The action is {@code null} for a link that was built from a path. */
    default URI uriFor(Context c, @Nullable Action action, URI uri) {
        return uri;
    }

    /** Runs if {@code end} left errors. Clearing them sends the response as it then stands. */
    default void finalizeError(Context c) throws Exception {}

    /**
     * Runs once, just before the headers are sent, which for a streamed response is at its first write. For an error
     * that Spring will answer, it runs before the exception handlers, and sees the status that the error stands for.
     */
    default void finalizeHeaders(Context c) {}

    /** Runs before the body is encoded and sent, and may replace it. */
    default void finalizeBody(Context c) throws Exception {}
}
