/** The place where the bridge puts a session that another application keeps. */
@NullMarked
package io.catalyst.internal.session;

import org.jspecify.annotations.NullMarked;
