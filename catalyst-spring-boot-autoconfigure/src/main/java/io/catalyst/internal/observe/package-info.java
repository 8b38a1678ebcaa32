/** Shows what the dispatcher does. */
@NullMarked
package io.catalyst.internal.observe;

import org.jspecify.annotations.NullMarked;
