package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sets how many segments an endpoint takes after its route. */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface Args {

    /**
     * The number of segments. Defaults to the number of positional parameters, or to any number if there are none or
     * the last is a varargs.
     */
    int value() default -1;
}
