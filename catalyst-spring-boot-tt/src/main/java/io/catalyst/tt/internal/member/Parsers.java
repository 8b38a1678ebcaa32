package io.catalyst.tt.internal.member;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes numbers, dates and ids of text. */
final class Parsers {
    /** The types of numbers, the closest to a template's whole number first. */
    private static final List<Class<?>> NUMBERS = List.of(
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            BigInteger.class,
            Double.class,
            BigDecimal.class,
            Float.class,
            Number.class);

    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.ofEntries(
            Map.entry(Long.class, text -> decimal(text).longValueExact()),
            Map.entry(Integer.class, text -> decimal(text).intValueExact()),
            Map.entry(Short.class, text -> decimal(text).shortValueExact()),
            Map.entry(Byte.class, text -> decimal(text).byteValueExact()),
            Map.entry(BigInteger.class, text -> decimal(text).toBigIntegerExact()),
            Map.entry(Double.class, text -> decimal(text).doubleValue()),
            Map.entry(Float.class, text -> decimal(text).floatValue()),
            Map.entry(BigDecimal.class, Parsers::decimal),
            Map.entry(Number.class, Parsers::decimal),
            Map.entry(UUID.class, UUID::fromString),
            Map.entry(LocalDate.class, LocalDate::parse),
            Map.entry(LocalDateTime.class, LocalDateTime::parse));

    private Parsers() {}

    /** Returns null if text cannot become this type. The parser throws if its text does not fit. */
    static @Nullable Function<String, Object> of(Class<?> type) {
        return PARSERS.get(type);
    }

    /** Returns how far a type of number is from a template's whole number. */
    static int distance(Class<?> type) {
        return Math.max(0, NUMBERS.indexOf(type));
    }

    /** Refuses a number so long that merely converting it would take long. */
    private static BigDecimal decimal(String text) {
        BigDecimal number = text.length() > 1000 ? null : new BigDecimal(text);
        if (number == null || Math.abs((long) number.scale()) > 1000) {
            throw new ArithmeticException("too long");
        }
        return number;
    }
}
