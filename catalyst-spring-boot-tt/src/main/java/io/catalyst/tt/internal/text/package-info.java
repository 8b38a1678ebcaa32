/** Perl's functions on text. */
@NullMarked
package io.catalyst.tt.internal.text;

import org.jspecify.annotations.NullMarked;
