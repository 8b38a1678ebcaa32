package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Output;

/** A node that prints, or has some other effect. */
public interface Statement {
    /** What the nearest loop is to do. */
    enum Jump {
        NONE,
        NEXT,
        LAST
    }

    Jump run(Rendering rendering, Output out);
}
