/** The catalogue's data. Nothing here knows of the web. */
@NullMarked
package io.catalyst.sample.model;

import org.jspecify.annotations.NullMarked;
