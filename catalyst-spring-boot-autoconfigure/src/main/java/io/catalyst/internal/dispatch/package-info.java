/** Runs actions: begin, auto and end, chains, forward and visit, and the components that they look up. */
@NullMarked
package io.catalyst.internal.dispatch;

import org.jspecify.annotations.NullMarked;
