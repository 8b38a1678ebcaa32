/** The commands that write the Java side of a Catalyst application. */
@NullMarked
package io.catalyst.port;

import org.jspecify.annotations.NullMarked;
