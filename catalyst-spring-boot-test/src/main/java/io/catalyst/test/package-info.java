/** Runs actions in a test, as {@code Catalyst::Test} does. */
@NullMarked
package io.catalyst.test;

import org.jspecify.annotations.NullMarked;
