/** All that actions borrow from Spring MVC's adapter. */
@NullMarked
package io.catalyst.internal.mvc;

import org.jspecify.annotations.NullMarked;
