/** Reads a request. */
@NullMarked
package io.catalyst.internal.input;

import org.jspecify.annotations.NullMarked;
