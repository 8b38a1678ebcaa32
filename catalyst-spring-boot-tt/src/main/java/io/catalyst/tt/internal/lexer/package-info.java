/** Turning a template's text into tokens. */
@NullMarked
package io.catalyst.tt.internal.lexer;

import org.jspecify.annotations.NullMarked;
