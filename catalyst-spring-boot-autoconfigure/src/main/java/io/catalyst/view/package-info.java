/** The built-in views, and the role that renders one at the end of a request. */
@NullMarked
package io.catalyst.view;

import org.jspecify.annotations.NullMarked;
