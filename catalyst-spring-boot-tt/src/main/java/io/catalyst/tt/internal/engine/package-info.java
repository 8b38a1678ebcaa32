/** Rendering a page by its name, from an include path. Nothing here or below knows Spring. */
@NullMarked
package io.catalyst.tt.internal.engine;

import org.jspecify.annotations.NullMarked;
