package io.catalyst.internal.binding;

import io.catalyst.internal.mvc.ApplicationsConversions;
import io.catalyst.internal.routing.Slot;
import io.catalyst.internal.text.ValueText;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalConverter;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.format.annotation.DateTimeFormat;

/**
 * Finds the text that a parameter reads as a given value. A converter to {@code String} may be meant for display, and a
 * format may lose something, so where there are several texts each is read back.
 */
record Spellings(ConversionService conversions, ApplicationsConversions registered, ValueText texts) {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    /** Returns null if the value's ordinary text is as good as any. */
    @Nullable
    String of(Object given, TypeDescriptor parameter) {
        Object value = as(parameter.getObjectType(), given);
        if (value == null) {
            return null;
        }
        String ordinary = texts.ordinary(value);
        Set<String> spellings = spellings(value, ordinary, parameter);
        String best = spellings.size() > 1 ? best(spellings, value, parameter) : null;
        return Objects.equals(best, ordinary) && given.equals(value) ? null : best;
    }

    /** Returns the value if it has the type, the same number in that type, or else null. */
    private static @Nullable Object as(Class<?> type, Object value) {
        if (type.isInstance(value)) {
            return type == Object.class ? null : value;
        }
        Slot.Conversion number = value instanceof Number && Number.class.isAssignableFrom(type)
                ? SegmentConversions.builtIn(type)
                : null;
        return number == null ? null : number.convert(value.toString());
    }

    /** Returns the texts to try, in order of preference. */
    private Set<String> spellings(Object value, @Nullable String ordinary, TypeDescriptor parameter) {
        List<@Nullable Object> spellings = new ArrayList<>();
        // Unless a format is asked for, Spring would print these for a locale.
        if ((value instanceof TemporalAccessor || value instanceof Date)
                && !(value instanceof Enum<?>)
                && !parameter.hasAnnotation(DateTimeFormat.class)) {
            spellings.add(ordinary);
        }
        if (value instanceof String) {
            for (GenericConverter converter : registered.ofText()) {
                if (!(converter instanceof ConditionalConverter conditional) || conditional.matches(parameter, TEXT)) {
                    spellings.add(orNull(() -> converter.convert(value, parameter, TEXT)));
                }
            }
        } else if (conversions.canConvert(parameter, TEXT)) {
            spellings.add(orNull(() -> conversions.convert(value, parameter, TEXT)));
        }
        spellings.add(ordinary);
        if (value instanceof Enum<?> || value instanceof Date) {
            spellings.add(value.toString());
        }
        return spellings.stream()
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Where no text gives an equal value, the first that is read will do. A string would then be converted twice. */
    private @Nullable String best(Set<String> spellings, Object value, TypeDescriptor parameter) {
        String readable = null;
        for (String spelling : spellings) {
            Object read = orNull(() -> conversions.convert(spelling, TEXT, parameter));
            if (value.equals(read)) {
                return spelling;
            }
            readable = readable == null && read != null ? spelling : readable;
        }
        return value instanceof String ? null : readable;
    }

    /** These are only trials. The text that is chosen is read again when it is requested. */
    private static @Nullable Object orNull(Supplier<@Nullable Object> trial) {
        try {
            return trial.get();
        } catch (RuntimeException refused) {
            return null;
        }
    }
}
