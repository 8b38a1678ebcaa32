/** What the dot does to each kind of value: keys, indexes and virtual methods. */
@NullMarked
package io.catalyst.tt.internal.method;

import org.jspecify.annotations.NullMarked;
