package io.catalyst.internal.check;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an operand without running the code.
 *
 * @param strings the constants that it may be; there may be other values too
 * @param size the size of a list, or -1
 * @param type the name of a class literal, or null
 */
record Value(Set<String> strings, int size, @Nullable String type) {

    static final Value UNKNOWN = new Value(Set.of(), -1, null);

    static Value of(String text) {
        return new Value(Set.of(text), -1, null);
    }

    static Value listOf(int size) {
        return new Value(Set.of(), size, null);
    }

    /** Returns the operand where two branches meet. */
    Value or(Value other) {
        if (equals(other)) {
            return this;
        }
        Set<String> both = new LinkedHashSet<>(strings);
        both.addAll(other.strings);
        return new Value(both, -1, null);
    }
}
