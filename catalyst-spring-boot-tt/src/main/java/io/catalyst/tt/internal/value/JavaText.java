package io.catalyst.tt.internal.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How an object of the application prints. A date with a time prints as Perl's DateTime does, without its zone. */
final class JavaText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private JavaText() {}

    static String of(Object value) {
        if (value instanceof BigDecimal number) {
            Limits.ofText(Math.abs((long) number.scale()));
            return number.toPlainString();
        }
        try {
            ZonedDateTime moment = Moments.of(value, ZoneOffset.UTC);
            return moment == null ? Objects.toString(value.toString(), "") : of(Moments.modern(value), moment);
        } catch (RuntimeException failure) {
            throw Failure.from(failure);
        }
    }

    private static String of(@Nullable Object value, ZonedDateTime moment) {
        if (value instanceof LocalDate || value instanceof YearMonth) {
            return value.toString();
        }
        String time = TIME.format(moment);
        return value instanceof LocalTime || value instanceof OffsetTime ? time : moment.toLocalDate() + "T" + time;
    }
}
