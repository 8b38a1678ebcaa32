/** The request and response facades over the servlet API. */
@NullMarked
package io.catalyst.internal.http;

import org.jspecify.annotations.NullMarked;
