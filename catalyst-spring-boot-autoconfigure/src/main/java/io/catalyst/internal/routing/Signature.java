package io.catalyst.internal.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What routing needs to know of an action's method.
 *
 * @param slots the positional parameters
 * @param rest the trailing varargs, if there is one
 * @param guarded whether a role has a say in matching
 */
public record Signature(List<Slot> slots, @Nullable Slot rest, boolean guarded) {

    /** Returns the parameter that takes the segment at an index, or null if none does. */
    @Nullable
    Slot slot(int index) {
        return index < slots.size() ? slots.get(index) : rest;
    }
}
