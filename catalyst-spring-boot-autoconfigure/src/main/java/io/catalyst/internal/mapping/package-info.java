/** Finds the handler of a request. */
@NullMarked
package io.catalyst.internal.mapping;

import org.jspecify.annotations.NullMarked;
