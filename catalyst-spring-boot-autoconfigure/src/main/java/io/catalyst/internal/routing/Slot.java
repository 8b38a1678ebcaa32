package io.catalyst.internal.routing;

import org.jspecify.annotations.Nullable;

/**
 * A positional parameter: the place of one segment.
 *
 * @param constraint what a segment must be, such as {@code long}; empty if any will do
 * @param custom whether the conversion is the application's own code
 * @param late whether its result may depend on what interceptors set up, such as a tenant or a locale
 */
public record Slot(
        String name, String constraint, Conversion conversion, Spelling spelling, boolean custom, boolean late) {

    /** A segment that a late slot has accepted. The action's value is made of it just before the call. */
    public record Accepted(String segment) {}

    /** Turns a segment into a value. */
    @FunctionalInterface
    public interface Conversion {

        /** Returns the value, or null if the segment does not fit. */
        @Nullable
        Object convert(String segment);
    }

    /** Turns a value into a segment. */
    @FunctionalInterface
    public interface Spelling {

        Spelling ORDINARY = value -> null;

        /** Returns the segment that is read as the value, or null if the value's ordinary text is as good as any. */
        @Nullable
        String of(Object value);
    }
}
