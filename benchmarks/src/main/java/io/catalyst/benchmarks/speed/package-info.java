/** Compares the dispatcher with its peers. */
@NullMarked
package io.catalyst.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
