/** Catalyst's action attributes. Each also works as a meta-annotation. */
@NullMarked
package io.catalyst.annotation;

import org.jspecify.annotations.NullMarked;
