/** The command that writes a Perl application's controllers as Java stubs. */
@NullMarked
package io.catalyst.port;

import org.jspecify.annotations.NullMarked;
