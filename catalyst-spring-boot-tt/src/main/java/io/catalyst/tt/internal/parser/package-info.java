/** Turning tokens into a tree. */
@NullMarked
package io.catalyst.tt.internal.parser;

import org.jspecify.annotations.NullMarked;
