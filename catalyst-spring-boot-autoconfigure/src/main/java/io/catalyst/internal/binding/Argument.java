package io.catalyst.internal.binding;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.internal.routing.Slot;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestAttributeMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ServletCookieValueMethodArgumentResolver;

/** Where one parameter of an action gets its value. */
public sealed interface Argument {

    /** The context, or one of its facades. */
    enum Facade implements Argument {
        CONTEXT,
        REQUEST,
        RESPONSE;

        static @Nullable Facade of(Class<?> type) {
            return type == Context.class
                    ? CONTEXT
                    : type == Request.class ? REQUEST : type == Response.class ? RESPONSE : null;
        }
    }

    /** The next arg or capture. The type is boxed. */
    record Positional(Slot slot, Class<?> type, MethodParameter parameter) implements Argument {}

    /** The remaining args, as an array. */
    record Rest(Positional element, Class<?> componentType) implements Argument {}

    /**
     * What a link returned, or an object that {@code forward} gave. The type is boxed.
     *
     * @param link null for an action with no route, which takes the value of any link
     * @param named whether {@code @From} asked for it, so that nothing else may stand in
     * @param optional whether the parameter is an {@code Optional} of the type
     */
    record Handed(@Nullable String link, Class<?> type, boolean named, boolean optional) implements Argument {}

    /**
     * What one of Spring's resolvers supplies.
     *
     * @param kind the resolver whose class says what the value is, though a library has wrapped it
     * @param converted the type that a message converter would make of the body or a part, or null if none is used
     */
    record Resolved(
            MethodParameter parameter,
            HandlerMethodArgumentResolver resolver,
            HandlerMethodArgumentResolver kind,
            @Nullable Class<?> converted)
            implements Argument {

        private static final Set<Class<?>> NAMED_VALUES = Set.of(
                RequestParamMethodArgumentResolver.class,
                RequestHeaderMethodArgumentResolver.class,
                ServletCookieValueMethodArgumentResolver.class,
                PathVariableMethodArgumentResolver.class,
                RequestAttributeMethodArgumentResolver.class);

        /** Returns whether the resolver uses no model, and a binder only to convert. */
        public boolean isNamedValue() {
            return NAMED_VALUES.contains(resolver.getClass());
        }

        /** Returns whether this is a {@code @RequestBody} that no annotation could ask to validate. */
        public boolean isBareBody() {
            return resolver.getClass() == RequestResponseBodyMethodProcessor.class
                    && parameter.getParameterAnnotations().length == 1;
        }
    }

    /** A plain {@code Map} of a private action: the one that {@code forward} gave, or else Spring's model. */
    record MapOrModel(Handed given, Resolved model) implements Argument {}

    /**
     * An object that is at hand, and that Spring's form resolver then validates or binds the request onto.
     *
     * @param given where the object comes from. Unless that is a named link, the request fills one that nobody gave
     */
    record Form(Handed given, Resolved resolved, Use use) implements Argument {
        /** What the resolver does with the object. */
        public enum Use {
            VALIDATE,
            BIND,
            /** The link has put it into the model, where the resolver finds it. */
            FIND
        }
    }
}
