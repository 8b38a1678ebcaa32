/** Wires Catalyst into a Spring Boot application: properties, beans, start-up checks and Actuator. */
@NullMarked
package io.catalyst.autoconfigure;

import org.jspecify.annotations.NullMarked;
