/** Holding one transaction around a chain. */
@NullMarked
package io.catalyst.internal.transaction;

import org.jspecify.annotations.NullMarked;
