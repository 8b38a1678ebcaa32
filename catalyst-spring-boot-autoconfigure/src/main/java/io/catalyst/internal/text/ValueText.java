package io.catalyst.internal.text;

import java.util.Date;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.util.function.SingletonSupplier;

/** Gives the text that stands for a value in a URI, and that converts back to it. */
public final class ValueText {

    /** Knows no converters. */
    static final ValueText PLAIN = new ValueText(SingletonSupplier.of(new GenericConversionService()));

    /** A class's name, and then a hash code or the first of its fields. */
    private static final Pattern GENERATED =
            Pattern.compile("(\\[*[^\\s@\\[(]+)(?:@\\p{XDigit}+$|[\\[(](?:[^\\s=]+=|[\\])]$))");

    /** These have no instant, and print themselves as ISO does. Their module may be absent. */
    private static final Set<String> SQL_DATES = Set.of("java.sql.Date", "java.sql.Time");

    private final Supplier<ConversionService> conversions;

    /** Text that was taken from a URL, and so is not to be written for a parameter again. */
    public record Verbatim(String text) {}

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

    /** Returns the text for a URL where the parameter that reads it is not known. */
    @SuppressWarnings("JavaUtilDate") // The application chooses the type.
    public @Nullable String ordinary(@Nullable Object value) {
        if (value instanceof Verbatim verbatim) {
            return verbatim.text();
        }
        if (value instanceof Enum<?> constant) {
            return ofConstant(constant);
        }

        if (value instanceof Date date && !SQL_DATES.contains(date.getClass().getName())) {
            return date.toInstant().toString();
        }
        return of(value);
    }

    /** A converter whose text is not read back is for display. */
    private String ofConstant(Enum<?> constant) {
        try {
            String text = conversions.get().convert(constant, String.class);
            return text != null
                            && !text.equals(constant.name())
                            && constant.equals(conversions.get().convert(text, constant.getDeclaringClass()))
                    ? text
                    : constant.name();
        } catch (ConversionException unread) {
            return constant.name();
        }
    }

    /** Returns the ordinary text, unless it is one that nobody has written for the value's class. */
    public @Nullable String inUrl(@Nullable Object given) {
        Object value = unwrap(given);
        String text = ordinary(value);
        if (value != null && text != null && isGenerated(text, value)) {
            throw new IllegalArgumentException(
                    "A " + value.getClass().getName()
                            + " has no text for a URL, and no link has returned this one in this request. Pass its id, or give its class a converter to String or a toString().");
        }
        return text;
    }

    /** Returns whether a converter or a {@code toString()} of the application's gives the value's text. */
    public boolean hasOwnText(Object value) {
        return !isGenerated(String.valueOf(of(value)), value);
    }

    /** Returns whether a value is an enum or one of the JDK's, whose instances say nothing of where they came from. */
    public static boolean isPlain(Object value) {
        return value instanceof Enum<?> || isOfJdk(value.getClass());
    }

    /**
     * Knows the texts of {@code Object}, records, Kotlin's data classes and Lombok. A proxy gives that of its
     * superclass.
     */
    private static boolean isGenerated(String text, Object value) {
        if (value instanceof CharSequence || value instanceof Number || value instanceof Enum<?>) {
            return false;
        }
        Matcher form = GENERATED.matcher(text);
        if (!form.lookingAt()) {
            return false;
        }
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            if (form.group(1).equals(type.getName()) || ("." + form.group(1)).endsWith("." + type.getSimpleName())) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // A class loader is its identity.
    private static boolean isOfJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }
}
