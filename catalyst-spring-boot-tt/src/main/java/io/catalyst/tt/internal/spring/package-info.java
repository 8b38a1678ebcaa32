/** Making the engine one of Spring MVC's view resolvers. */
@NullMarked
package io.catalyst.tt.internal.spring;

import org.jspecify.annotations.NullMarked;
