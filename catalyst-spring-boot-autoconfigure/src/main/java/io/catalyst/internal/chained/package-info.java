/** Runs a chain above one of Spring's own handler methods. */
@NullMarked
package io.catalyst.internal.chained;

import org.jspecify.annotations.NullMarked;
