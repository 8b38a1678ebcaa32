/** Lives with the proxies around controllers. */
@NullMarked
package io.catalyst.internal.aop;

import org.jspecify.annotations.NullMarked;
