package io.catalyst.internal.binding;

import io.catalyst.internal.routing.Slot;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;

/** Where one parameter of an action gets its value. */
public sealed interface Argument {

    /** The context, or one of its facades. */
    enum Facade implements Argument {
        CONTEXT,
        REQUEST,
        RESPONSE
    }

    /** The next arg or capture. The type is boxed. */
    record Positional(Slot slot, Class<?> type) implements Argument {}

    /** The remaining args, as an array. */
    record Rest(Positional element, Class<?> componentType) implements Argument {}

    /** What a link returned; for an action with no route, what {@code forward} gave it or any link returned. */
    record Handed(@Nullable String link, Class<?> type) implements Argument {}

    /**
     * What one of Spring's resolvers supplies.
     *
     * @param converted the type that a message converter would make of the body or a part, or null if none is used
     */
    record Resolved(
            MethodParameter parameter,
            HandlerMethodArgumentResolver resolver,
            @Nullable Class<?> converted) implements Argument {}
}
