package io.catalyst.tt.internal.value;

import org.jspecify.annotations.Nullable;

/** A value that is called whenever it is read, such as a macro. */
@FunctionalInterface
public interface Code {
    @Nullable
    Object call(Args args);
}
