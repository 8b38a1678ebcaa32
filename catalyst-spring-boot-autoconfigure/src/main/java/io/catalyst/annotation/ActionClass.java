package io.catalyst.annotation;

import io.catalyst.ActionRole;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Applies roles to an action, or to every action of a controller. The first role is outermost, and the controller's
 * surround the action's.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
public @interface ActionClass {

    /** The roles. Each is the bean of that type or, if there is none, an autowired instance. */
    Class<? extends ActionRole>[] value();
}
