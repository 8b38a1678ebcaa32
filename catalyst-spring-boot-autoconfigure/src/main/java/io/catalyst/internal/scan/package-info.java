/** Turns beans into declarations at start-up. */
@NullMarked
package io.catalyst.internal.scan;

import org.jspecify.annotations.NullMarked;
