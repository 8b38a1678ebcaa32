/** What an application sees of the Template Toolkit module. */
@NullMarked
package io.catalyst.tt;

import org.jspecify.annotations.NullMarked;
