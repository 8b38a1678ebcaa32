package io.catalyst.internal.check;

import io.catalyst.internal.problem.Problem;
import java.util.List;

/** A bean by which an optional module adds its warnings to the starter's. */
@FunctionalInterface
public interface ModuleCheck {
    /** Returns the module's own warnings. Those about the links that it passes on are added. */
    List<Problem> run(Links links);

    /** Verifies the links that a module has found. */
    @FunctionalInterface
    interface Links {
        /** Takes where a link stands, as a problem's origin, and the action that it names. */
        void verify(String place, String target);
    }
}
