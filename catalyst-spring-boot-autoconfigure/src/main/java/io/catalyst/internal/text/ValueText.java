package io.catalyst.internal.text;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.util.function.SingletonSupplier;

/** Gives the text that stands for a value in a URI, and that converts back to it. */
public final class ValueText {

    /** Knows no converters. */
    static final ValueText PLAIN = new ValueText(SingletonSupplier.of(new GenericConversionService()));

    private final Supplier<ConversionService> conversions;

    /** Asks for the service only when a value needs it. */
    public ValueText(Supplier<ConversionService> conversions) {
        this.conversions = conversions;
    }

    /** Returns what an optional holds, null if it is empty, and any other value as it is. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return unwrap(optional.orElse(null));
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        } else if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return value;
    }

    /** Returns null for no value. The JDK's types are not converted, since Spring would write them for a locale. */
    public @Nullable String of(@Nullable Object given) {
        Object value = unwrap(given);
        if (value == null) {
            return null;
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return !isOfJdk(value.getClass()) && conversions.get().canConvert(value.getClass(), String.class)
                ? conversions.get().convert(value, String.class)
                : value.toString();
    }

    @SuppressWarnings("ReferenceEquality") // A class loader is its identity.
    private static boolean isOfJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }
}
