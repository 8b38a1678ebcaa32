/** Strict conversions between text and bytes, shared by routing and the HTTP facades. */
@NullMarked
package io.catalyst.internal.text;

import org.jspecify.annotations.NullMarked;
