/** The plugins. To add one, give it a line in {@link io.catalyst.tt.internal.plugin.Plugins}. */
@NullMarked
package io.catalyst.tt.internal.plugin;

import org.jspecify.annotations.NullMarked;
