package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Limits a link or endpoint to some content types. A request with no content type is accepted. */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface Consumes {

    /** Media types, which may have wildcards, or Catalyst's short names such as {@code JSON} and {@code HTMLForm}. */
    String[] value();
}
