package io.catalyst.internal.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.TypeDescriptor;

/** Converts between the values that code gives and what a parameter takes. */
public interface ParameterValues {

    /**
     * Returns the text that the parameter reads as the value, or null if the value's ordinary text is as good as any.
     */
    @Nullable
    String write(Object value, TypeDescriptor parameter);

    /**
     * Returns what makes a positional parameter's value of one that code gives, or null if the parameter is not
     * positional. The function returns null for a value that does not fit.
     *
     * @param type the parameter's type, or for a varargs that of its elements
     */
    @Nullable
    Function<Object, @Nullable Object> readerOf(MethodParameter parameter, Class<?> type);
}
