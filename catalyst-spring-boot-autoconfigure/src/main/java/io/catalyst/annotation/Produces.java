package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits a link or endpoint to the requests that accept one of some media types; any other gets a 406. The best type
 * becomes that of the response, and chooses the view by {@code catalyst.views-by-type}. Of several actions with one
 * path, that with the best type answers.
 */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface Produces {

    /** Media types without wildcards. A client that takes several alike gets the first. */
    String[] value();
}
