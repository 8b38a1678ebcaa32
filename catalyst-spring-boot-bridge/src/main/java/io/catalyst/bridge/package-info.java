/** Shares the session of a Perl Catalyst application that has {@code Catalyst::Plugin::Bridge}. */
@NullMarked
package io.catalyst.bridge;

import org.jspecify.annotations.NullMarked;
