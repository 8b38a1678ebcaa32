/** Puts large, hostile and concurrent requests to a server with 128 MB of heap. */
@NullMarked
package io.catalyst.benchmarks.abuse;

import org.jspecify.annotations.NullMarked;
