package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The short form of a link: {@code @PathPart(value) @CaptureArgs}. Its parent is that of {@link Chained} on the method
 * or else on the class; with neither it starts a chain.
 */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface Link {

    /** The literal segments before the captures; {@code ""} for none. Defaults to the action's name. */
    String value() default CatalystController.DEFAULT;
}
