/** What start-up reports. */
@NullMarked
package io.catalyst.internal.problem;

import org.jspecify.annotations.NullMarked;
