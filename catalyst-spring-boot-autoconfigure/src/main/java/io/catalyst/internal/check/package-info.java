/** Finds mistakes at start-up. It changes nothing. */
@NullMarked
package io.catalyst.internal.check;

import org.jspecify.annotations.NullMarked;
