/** What actions work with: the context, the request and response, and the interfaces that extend the framework. */
@NullMarked
package io.catalyst;

import org.jspecify.annotations.NullMarked;
