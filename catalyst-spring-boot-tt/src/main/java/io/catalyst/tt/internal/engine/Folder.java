package io.catalyst.tt.internal.engine;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** One place on the include path. */
@FunctionalInterface
public interface Folder {
    /** Returns null if it has no such file. The name is relative, and has been checked not to lead outside. */
    @Nullable
    InputStream open(String name) throws IOException;

    /** Returns when a file was last changed, in seconds since 1970, or null if it is not there or that is not known. */
    default @Nullable Long modified(String name) throws IOException {
        return null;
    }
}
