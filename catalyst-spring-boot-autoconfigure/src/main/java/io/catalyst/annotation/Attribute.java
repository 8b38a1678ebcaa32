package io.catalyst.annotation;

import io.catalyst.Action;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives an action, or every action of a controller, a custom entry in {@link Action#attributes()}. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(Attribute.Several.class)
public @interface Attribute {

    /** The attribute's name. */
    String name();

    /** The attribute's values. */
    String[] value() default {};

    /** Holds repeated attributes. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @interface Several {

        /** The attributes. */
        Attribute[] value();
    }
}
