package io.catalyst.tt;

import org.jspecify.annotations.Nullable;

/**
 * A bean that adds to the template language. It is called once, at start-up.
 *
 * <pre>{@code
 * registry.filter("shout", call -> call.text(0).toUpperCase(Locale.ROOT));
 * }</pre>
 *
 * <p>A name replaces a built-in one of its kind. A name that is added twice stops start-up.
 */
@FunctionalInterface
public interface TemplateExtension {
    /** Adds this bean's names. The registry must not be kept. */
    void extend(Registry registry);

    /** Takes the names of one application. */
    interface Registry {
        /** Adds {@code name(args)}. A variable of the same name hides it. */
        void function(String name, Helper helper);

        /** Adds {@code text | name(args)}. The text is the first arg of the call. */
        void filter(String name, Helper helper);

        /** Adds {@code USE name(args)}, which assigns the result to a variable. The name's case does not count. */
        void plugin(String name, Helper helper);

        /** Adds {@code c.name(args)}. */
        void contextMethod(String name, Helper helper);
    }

    /** Code that templates call. Many requests may do so at once. */
    @FunctionalInterface
    interface Helper {
        /**
         * Returns any value, which the template sees as it would in the stash, or null for undefined. Text is escaped
         * when it is printed, unless it comes from {@link TemplateCall#markup}.
         *
         * @throws Exception to fail the page, unless the template catches it
         */
        @Nullable
        Object call(TemplateCall call) throws Exception;
    }
}
