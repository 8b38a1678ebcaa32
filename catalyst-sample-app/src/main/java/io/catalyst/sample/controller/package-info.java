/** The actions. A class's name gives its namespace, and an action's private path names its template. */
@NullMarked
package io.catalyst.sample.controller;

import org.jspecify.annotations.NullMarked;
