package io.catalyst;

/**
 * A component that builds one answer for each request, when it is first looked up.
 *
 * @param <T> what a look-up returns
 */
@FunctionalInterface
public interface InstancePerContext<T> {

    /** Returns the object for this request. */
    T buildPerContextInstance(Context c);
}
