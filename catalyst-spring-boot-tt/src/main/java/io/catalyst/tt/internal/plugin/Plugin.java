package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.value.Args;

/** Makes the value that {@code USE name(args)} assigns. */
@FunctionalInterface
public interface Plugin {
    Object create(Args args);
}
