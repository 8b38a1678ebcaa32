/** Decodes requests strictly, once, and the filter that shows the result to the rest of the application. */
@NullMarked
package io.catalyst.internal.encoding;

import org.jspecify.annotations.NullMarked;
