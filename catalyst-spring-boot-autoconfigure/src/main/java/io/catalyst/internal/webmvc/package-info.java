/** Joins the dispatcher to Spring MVC: the controller scan, argument binding, the handler mapping and the adapter. */
@NullMarked
package io.catalyst.internal.webmvc;

import org.jspecify.annotations.NullMarked;
