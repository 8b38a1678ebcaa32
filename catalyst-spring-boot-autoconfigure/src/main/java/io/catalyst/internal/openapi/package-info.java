/** Shows the actions to springdoc as the handler methods that their twins would be. */
@NullMarked
package io.catalyst.internal.openapi;

import org.jspecify.annotations.NullMarked;
