package io.catalyst;

/**
 * A component that builds a new answer each time that it is looked up: Catalyst's {@code ACCEPT_CONTEXT}.
 *
 * @param <T> what a look-up returns
 */
@FunctionalInterface
public interface AcceptsContext<T> {

    /** Returns the object for one use, given the extra arguments of the look-up. */
    T acceptContext(Context c, Object... args);
}
