/** Tells a native image what is reached by reflection. */
@NullMarked
package io.catalyst.internal.aot;

import org.jspecify.annotations.NullMarked;
