package io.catalyst.internal.problem;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A mistake found at start-up.
 *
 * @param warning null for a mistake that always stops start-up
 * @param strict whether {@code catalyst.strict} stops on it
 * @param origin the class and method, or the property, that holds it
 * @param fault what is wrong, as the rest of a sentence that starts with the origin
 * @param remedy what to do about it
 */
public record Problem(@Nullable Warning warning, boolean strict, String origin, String fault, String remedy)
        implements Serializable {

    /** Returns what {@code catalyst.warnings.ignore} calls an origin: the same, without a line number. */
    public static String placeOf(String origin) {
        int comma = origin.indexOf(',');
        return comma < 0 ? origin : origin.substring(0, comma);
    }

    public String description() {
        return (warning == null ? "" : "[" + warning.id() + "] ") + origin + " " + fault + ".";
    }

    @Override
    public String toString() {
        return description() + " " + remedy;
    }
}
