/** Runs an action as Spring MVC would run a handler method. */
@NullMarked
package io.catalyst.internal.invoke;

import org.jspecify.annotations.NullMarked;
