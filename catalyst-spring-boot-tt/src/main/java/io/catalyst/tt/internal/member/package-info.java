/** The members of the application's objects that a template may use. */
@NullMarked
package io.catalyst.tt.internal.member;

import org.jspecify.annotations.NullMarked;
