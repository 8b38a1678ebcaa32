/** What a template's variables hold, with Perl's rules for text, numbers and truth. */
@NullMarked
package io.catalyst.tt.internal.value;

import org.jspecify.annotations.NullMarked;
