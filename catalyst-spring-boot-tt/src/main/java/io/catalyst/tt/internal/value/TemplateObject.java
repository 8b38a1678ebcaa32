package io.catalyst.tt.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object that knows a template's values, such as a plugin. It prints as its {@code toString()}. */
public interface TemplateObject {
    /** Returns the value of {@code object.name(args)}, or null if that is undefined. */
    @Nullable
    Object get(String name, Args args);

    /** Carries out {@code object.name = value}. By default nothing happens. */
    default void set(String name, @Nullable Object value, Page page) {}

    /** Returns what FOREACH goes through. */
    default List<@Nullable Object> items() {
        return Values.listOf(this);
    }
}
