package io.catalyst.tt.internal.method;

import io.catalyst.tt.internal.value.Args;
import org.jspecify.annotations.Nullable;

/** A virtual method, such as the {@code size} of a list. */
@FunctionalInterface
interface VirtualMethod<T> {
    @Nullable
    Object apply(T target, Args args);
}
