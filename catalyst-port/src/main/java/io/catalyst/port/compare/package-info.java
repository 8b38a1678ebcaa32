/** The command that finds where two servers answer the same requests differently. */
@NullMarked
package io.catalyst.port.compare;

import org.jspecify.annotations.NullMarked;
