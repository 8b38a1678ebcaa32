/** The filters. To add one, give it a line in {@link io.catalyst.tt.internal.filter.Filters}. */
@NullMarked
package io.catalyst.tt.internal.filter;

import org.jspecify.annotations.NullMarked;
