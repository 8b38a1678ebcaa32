package io.catalyst;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A controller method that the dispatcher knows, with its attributes. */
public interface Action {

    /** Returns {@code /namespace/name}, which identifies the action. */
    String privatePath();

    /** Returns the name: the method's, unless {@code @ActionName} gives another. */
    String name();

    /** Returns the namespace without outer slashes; the root is the empty string. */
    String namespace();

    /**
     * Returns the attributes by name, such as {@code Args} or a custom one, after configuration was applied. An
     * attribute without a value has an empty list.
     */
    Map<String, List<String>> attributes();

    /** Returns an annotation of the method or else of the controller, or {@code null} if neither has it. */
    <A extends Annotation> @Nullable A annotation(Class<A> type);

    /** Returns the templates of the routes that end in this action, such as {@code /books/{id}}. */
    List<String> routes();

    /** Returns the links that run before this action in its chain, outermost first. */
    List<Action> links();
}
