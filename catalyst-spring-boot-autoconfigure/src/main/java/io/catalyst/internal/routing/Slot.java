package io.catalyst.internal.routing;

import org.jspecify.annotations.Nullable;

/**
 * A positional parameter: the place of one segment.
 *
 * @param constraint what a segment must be, such as {@code long}; empty if any will do
 * @param custom whether the conversion is the application's own code
 */
public record Slot(String name, String constraint, Conversion conversion, boolean custom) {

    /** Turns a segment into a value. */
    @FunctionalInterface
    public interface Conversion {

        /** Returns the value, or null if the segment does not fit. */
        @Nullable
        Object convert(String segment);
    }
}
