package io.catalyst.tt.internal.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Gives one form to Java's dates and times. */
public final class Moments {
    private Moments() {}

    /** Returns a date or time in its own zone, or else in the given one. Any other value gives null. */
    public static @Nullable ZonedDateTime of(@Nullable Object given, ZoneId zone) {
        Object value = modern(given);
        if (value instanceof ZonedDateTime zoned) {
            return zoned;
        }
        if (value instanceof OffsetDateTime offset) {
            return offset.toZonedDateTime();
        }
        if (value instanceof Instant instant) {
            return instant.atZone(zone);
        }
        if (value instanceof LocalDateTime local) {
            return local.atZone(zone);
        }
        if (value instanceof LocalDate day) {
            return day.atStartOfDay(zone);
        }
        if (value instanceof YearMonth month) {
            return month.atDay(1).atStartOfDay(zone);
        }
        if (value instanceof OffsetTime time) {
            return time.atDate(LocalDate.EPOCH).toZonedDateTime();
        }
        return value instanceof LocalTime time ? time.atDate(LocalDate.EPOCH).atZone(zone) : null;
    }

    /** Returns a {@code Date} or a {@code Calendar} as {@code java.time} has it, and any other value as it is. */
    static @Nullable Object modern(@Nullable Object value) {
        if (value instanceof Calendar calendar) {
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        }
        if (!(value instanceof Date date)) {
            return value;
        }
        if (date instanceof java.sql.Date day) {
            return day.toLocalDate();
        }
        if (date instanceof java.sql.Timestamp stamp) {
            return stamp.toLocalDateTime();
        }
        return date instanceof java.sql.Time time ? time.toLocalTime() : date.toInstant();
    }
}
