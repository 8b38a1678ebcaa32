package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Failure;
import org.jspecify.annotations.Nullable;

/** Finds the files that a page names. A name that leaves the include path, or a bad file, is a {@link Failure}. */
public interface Sources {
    @Nullable
    Template template(String name);

    /** Returns a file as it is, for INSERT. */
    @Nullable
    String text(String name);

    /** Returns when a file was last changed, in seconds since 1970, or null if that is not known. */
    @Nullable
    Long modified(String name);
}
