/** The route table: checking declarations, matching paths and building them. It knows nothing of servlets. */
@NullMarked
package io.catalyst.internal.routing;

import org.jspecify.annotations.NullMarked;
