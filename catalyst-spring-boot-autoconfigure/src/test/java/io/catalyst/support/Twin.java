package io.catalyst.support;

import io.catalyst.annotation.Args;
import io.catalyst.annotation.Local;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** An action that {@link Twins} also registers as a {@code @RequestMapping} method. */
@Retention(RetentionPolicy.RUNTIME)
@Local
@Args(0)
public @interface Twin {}
