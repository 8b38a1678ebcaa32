package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an action that the Perl application still serves. It takes part in matching and can be linked to, but a request
 * whose flow holds it runs nothing and is answered 421, for a proxy to hand to Perl.
 */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface Unported {

    /** The Perl sub, for whoever ports it. */
    String value() default "";
}
