package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits a link or endpoint to PUT requests. */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Methods("PUT")
public @interface PUT {

    /** A path, which makes this the short form of an endpoint, as in {@link GET#value()}. */
    String value() default CatalystController.DEFAULT;
}
