/** A parsed template, whose nodes render it. */
@NullMarked
package io.catalyst.tt.internal.tree;

import org.jspecify.annotations.NullMarked;
