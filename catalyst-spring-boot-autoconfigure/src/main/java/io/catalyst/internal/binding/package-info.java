/** Decides at start-up where each parameter of an action comes from. */
@NullMarked
package io.catalyst.internal.binding;

import org.jspecify.annotations.NullMarked;
