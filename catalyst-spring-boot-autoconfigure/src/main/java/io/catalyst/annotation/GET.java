package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits a link or endpoint to GET requests, and to HEAD where no action asks for that. */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Methods("GET")
public @interface GET {

    /**
     * A path, which makes this the short form of an endpoint: the {@link PathPart} below a parent, or with none the
     * {@link Path}. It takes as many args as the method has positional parameters, and more only with a varargs.
     */
    String value() default CatalystController.DEFAULT;
}
