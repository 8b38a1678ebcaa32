package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the action in a chain: as a link if it has {@link CaptureArgs}, else as an endpoint. On a class, it is the
 * parent of each short form, such as {@link Link}, that names none.
 *
 * <p>On a method that Spring maps, or on its class, it runs {@code begin}, the {@code auto}s and the links before that
 * method, whose path must begin with their route. Spring still matches, binds and answers the request.
 */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface Chained {

    /**
     * The parent: {@code "/"} for none, a name in this namespace, a private path, {@code "../name"}, or {@code "."} for
     * the action whose private path is this namespace.
     */
    String value() default "/";
}
