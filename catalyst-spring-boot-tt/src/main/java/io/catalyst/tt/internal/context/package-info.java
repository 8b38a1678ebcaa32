/** Showing a request to a template under Catalyst's names. */
@NullMarked
package io.catalyst.tt.internal.context;

import org.jspecify.annotations.NullMarked;
