/** A small library catalogue. Start reading at {@code controller.BooksController}. */
@NullMarked
package io.catalyst.sample;

import org.jspecify.annotations.NullMarked;
