/** Turns declarations into runnable actions. */
@NullMarked
package io.catalyst.internal.assembly;

import org.jspecify.annotations.NullMarked;
