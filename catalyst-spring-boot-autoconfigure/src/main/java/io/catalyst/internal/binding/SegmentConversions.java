package io.catalyst.internal.binding;

import io.catalyst.annotation.Matches;
import io.catalyst.internal.mvc.ApplicationsConversions;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Regexes;
import io.catalyst.internal.routing.Slot;
import io.catalyst.internal.text.ParameterValues;
import io.catalyst.internal.text.ValueText;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Knows which parameter types are positional, and how a segment becomes one. */
public final class SegmentConversions implements ParameterValues {

    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]{1,3})?");
    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);
    private static final int UUID_LENGTH = 36;

    private static final Map<Class<?>, Slot.Conversion> BUILT_IN = Map.ofEntries(
            Map.entry(String.class, segment -> segment),
            Map.entry(Long.class, SegmentConversions::toLong),
            Map.entry(Integer.class, narrowed(Integer.MIN_VALUE, Integer.MAX_VALUE, Long::intValue)),
            Map.entry(Short.class, narrowed(Short.MIN_VALUE, Short.MAX_VALUE, Long::shortValue)),
            Map.entry(Byte.class, narrowed(Byte.MIN_VALUE, Byte.MAX_VALUE, Long::byteValue)),
            Map.entry(BigInteger.class, segment -> isInteger(segment) ? new BigInteger(segment) : null),
            Map.entry(BigDecimal.class, decimal(BigDecimal::new)),
            Map.entry(Double.class, decimal(Double::valueOf)),
            Map.entry(Float.class, decimal(Float::valueOf)),
            Map.entry(Boolean.class, SegmentConversions::toBoolean),
            Map.entry(Character.class, segment -> segment.length() == 1 ? segment.charAt(0) : null),
            Map.entry(ZoneId.class, segment -> attempt(() -> ZoneId.of(segment))),
            Map.entry(ZoneOffset.class, segment -> attempt(() -> ZoneOffset.of(segment))),
            Map.entry(
                    UUID.class,
                    segment -> segment.length() == UUID_LENGTH ? attempt(() -> UUID.fromString(segment)) : null));

    private final ConversionService conversions;

    /** Only what the application registered. Spring's defaults would take any class with a String constructor. */
    private final ApplicationsConversions registered;

    private final ValueText texts;
    private final Spellings spellings;
    private final Map<MethodParameter, Optional<Function<Object, @Nullable Object>>> readers =
            new ConcurrentHashMap<>();

    SegmentConversions(MvcSupport mvc) {
        this.conversions = mvc.conversions();
        this.registered = mvc.applicationsConversions();
        this.texts = mvc.texts();
        this.spellings = new Spellings(conversions, registered, texts);
    }

    @Override
    public @Nullable String write(Object value, TypeDescriptor parameter) {
        return spellings.of(value, parameter);
    }

    @Override
    public @Nullable Function<Object, @Nullable Object> readerOf(MethodParameter parameter, Class<?> declared) {
        return readers.computeIfAbsent(parameter, key -> {
                    Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
                    boolean custom = hasConverter(type);
                    if (!isSimple(type) && !custom && !isFormatted(parameter, type)) {
                        return Optional.empty();
                    }
                    Slot.Conversion conversion = conversion(parameter, type);
                    return Optional.of(value -> given(value, type, conversion, custom, texts));
                })
                .orElse(null);
    }

    /** Returns what a parameter of a boxed type makes of a value that code gives, or null if it does not fit. */
    public static @Nullable Object given(
            Object value, Class<?> type, Slot.Conversion conversion, boolean custom, ValueText texts) {
        if (!(value instanceof String) && type.isInstance(value)) {
            return value;
        }
        String text = texts.of(value);
        // A number that code gives is the value itself, and not the text that the application's converter reads.
        Slot.Conversion plain = value instanceof Number && type != String.class && custom ? builtIn(type) : null;
        return text == null ? null : (plain != null ? plain : conversion).convert(text);
    }

    /** Returns whether the type is positional whatever the application registers. */
    public static boolean isSimple(Class<?> type) {
        return BUILT_IN.containsKey(ClassUtils.resolvePrimitiveIfNecessary(type))
                || type.isEnum()
                || isoParser(type) != null;
    }

    /** Returns how a boxed type is read where the application has no converter for it, or null. */
    public static Slot.@Nullable Conversion builtIn(Class<?> type) {
        return BUILT_IN.get(type);
    }

    boolean hasConverter(Class<?> type) {
        return type == String.class
                ? !registered.canBypassConvert(TEXT, TEXT)
                : !type.isAssignableFrom(String.class) && registered.canConvert(String.class, type);
    }

    /** Takes the parameter's type, or for a varargs that of its elements. */
    Slot slot(MethodParameter parameter, Class<?> declared, Declaration action) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
        String name = Objects.requireNonNullElse(parameter.getParameterName(), "arg");
        Slot.Conversion conversion = conversion(parameter, type);
        boolean custom = hasConverter(type);
        String constraint = type == String.class && !custom ? "" : type.getName();
        boolean late = custom || isFormatted(parameter, type);
        TypeDescriptor described = describe(parameter, type);
        Slot.Spelling spelling = late ? value -> write(value, described) : Slot.Spelling.ORDINARY;
        Matches matches = parameter.hasParameterAnnotations()
                ? MergedAnnotations.from(parameter.getParameterAnnotations())
                        .get(Matches.class)
                        .synthesize(MergedAnnotation::isPresent)
                        .orElse(null)
                : null;
        if (matches == null) {
            return new Slot(name, constraint, conversion, spelling, custom, late);
        }
        Pattern pattern = Regexes.compile(matches.value(), action.origin());
        return new Slot(
                name,
                constraint + "~" + pattern,
                segment -> pattern.matcher(segment).matches() ? conversion.convert(segment) : null,
                spelling,
                custom,
                late);
    }

    /** Returns whether an annotation says how the value is written: one of Spring's, or one that has a formatter. */
    boolean isFormatted(MethodParameter parameter, Class<?> type) {
        return parameter.hasParameterAnnotations()
                && (parameter.hasParameterAnnotation(DateTimeFormat.class)
                        || parameter.hasParameterAnnotation(NumberFormat.class)
                        || (registered.canConvert(TEXT, describe(parameter, type))
                                && !registered.canConvert(String.class, type)));
    }

    private static TypeDescriptor describe(MethodParameter parameter, Class<?> type) {
        return new TypeDescriptor(ResolvableType.forClass(type), type, parameter.getParameterAnnotations());
    }

    private Slot.Conversion conversion(MethodParameter parameter, Class<?> type) {
        if (isFormatted(parameter, type) || hasConverter(type)) {
            TypeDescriptor target = describe(parameter, type);
            return segment -> attempt(() -> conversions.convert(segment, target));
        }
        Slot.Conversion builtIn = BUILT_IN.get(type);
        if (builtIn != null) {
            return builtIn;
        }
        if (type.isEnum()) {
            Map<String, Object> constants = new HashMap<>();
            Stream.of(type.getEnumConstants())
                    .forEach(constant -> constants.put(((Enum<?>) constant).name(), constant));
            return constants::get;
        }
        Method parser = Objects.requireNonNull(isoParser(type));
        return segment -> attempt(() -> ReflectionUtils.invokeMethod(parser, null, segment));
    }

    private static @Nullable Method isoParser(Class<?> type) {
        return type.getPackageName().equals("java.time")
                ? ClassUtils.getStaticMethod(type, "parse", CharSequence.class)
                : null;
    }

    private static @Nullable Boolean toBoolean(String segment) {
        String word = segment.toLowerCase(Locale.ROOT);
        return (word.equals("true") || word.equals("false")) ? Boolean.valueOf(word) : null;
    }

    private static boolean isInteger(String segment) {
        int start = segment.startsWith("-") ? 1 : 0;
        for (int i = start; i < segment.length(); i++) {
            if (segment.charAt(i) < '0' || segment.charAt(i) > '9') {
                return false;
            }
        }
        return segment.length() > start;
    }

    private static @Nullable Long toLong(String segment) {
        if (!isInteger(segment)) {
            return null;
        }
        return segment.length() < 19 ? Long.valueOf(segment) : (Long) attempt(() -> Long.valueOf(segment));
    }

    private static Slot.Conversion narrowed(long min, long max, Function<Long, Object> narrowing) {
        return segment -> {
            Long value = toLong(segment);
            return value == null || value < min || value > max ? null : narrowing.apply(value);
        };
    }

    private static Slot.Conversion decimal(Function<String, Number> parser) {
        return segment -> {
            Number value = DECIMAL.matcher(segment).matches() ? parser.apply(segment) : null;
            return value == null || Double.isInfinite(value.doubleValue()) ? null : value;
        };
    }

    /** A converter refuses a segment by throwing. A fault of another kind, such as a lost database, is not a 404. */
    private static @Nullable Object attempt(Supplier<@Nullable Object> conversion) {
        try {
            return conversion.get();
        } catch (IllegalArgumentException | DateTimeException refused) {
            return null;
        } catch (ConversionFailedException failed) {
            Throwable cause = failed.getCause();
            if (cause == null
                    || cause instanceof IllegalArgumentException
                    || cause instanceof DateTimeException
                    || cause instanceof NoSuchElementException
                    || cause instanceof IndexOutOfBoundsException
                    || cause instanceof ConversionFailedException) {
                return null;
            }
            throw cause instanceof RuntimeException fault ? fault : failed;
        }
    }
}
