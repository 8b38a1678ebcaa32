/** Starts the servers that the benchmarks and abuse runs measure. */
@NullMarked
package io.catalyst.benchmarks;

import org.jspecify.annotations.NullMarked;
