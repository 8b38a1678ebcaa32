package io.catalyst.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.stereotype.Controller;

/**
 * A {@link Controller} that can set its namespace and path prefix. Any other {@code @Controller} with action attributes
 * is a Catalyst controller too, with the defaults.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Controller
public @interface CatalystController {

    /** Stands for a value that is not set, since the empty string names the root. */
    String DEFAULT = "\n";

    /**
     * The namespace of the actions; {@code ""} is the root. Defaults to the class name in lower case, less a
     * {@code Controller} suffix, after any sub-packages below a {@code controller} package. {@code Root} is the root.
     */
    String namespace() default DEFAULT;

    /** The prefix of relative {@link Path}s, {@link Local} and {@link PathPrefix}. Defaults to the namespace. */
    String path() default DEFAULT;

    /**
     * The controller's place in declared order, which settles ties between routes. Lower comes first, and equal values
     * go by class name.
     */
    int order() default 0;
}
