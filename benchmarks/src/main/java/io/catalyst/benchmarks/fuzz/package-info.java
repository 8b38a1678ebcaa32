/** Jazzer's targets: one for each parser that this project wrote. */
@NullMarked
package io.catalyst.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
