package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Values;

/** A node that has a value. */
public interface Expression {
    /** Never gives null: as in Perl, reading what is undefined gives the empty text. */
    Object evaluate(Rendering rendering);

    default boolean holds(Rendering rendering) {
        return Values.isTrue(evaluate(rendering));
    }

    default String text(Rendering rendering) {
        return Values.text(evaluate(rendering));
    }
}
