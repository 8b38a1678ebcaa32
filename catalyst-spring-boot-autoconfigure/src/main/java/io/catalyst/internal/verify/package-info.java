/** Checks at start-up the targets that code and templates name. */
@NullMarked
package io.catalyst.internal.verify;

import org.jspecify.annotations.NullMarked;
