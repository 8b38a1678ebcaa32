package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.text.Strftime;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Moments;
import io.catalyst.tt.internal.value.Values;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The methods of Perl's DateTime. A value without a zone is in UTC. */
final class TimeMembers {
    /** What DateTime adds to strftime: a fraction of a second, and a method's value. */
    private static final Pattern EXTRA = Pattern.compile("%%|%([1-9]?)N|%\\{(\\w+)}");

    private TimeMembers() {}

    static @Nullable Object get(Object target, String name, Args args) {
        try {
            ZonedDateTime time = Moments.of(target, ZoneOffset.UTC);
            Object value = time == null ? JavaMembers.ABSENT : get(time, name, args);
            return JavaMembers.ABSENT.equals(value) ? value : args.page().fromJava(value);
        } catch (DateTimeException outOfRange) {
            throw Failure.from(outOfRange);
        }
    }

    private static Object get(ZonedDateTime time, String name, Args args) {
        return switch (name) {
            case "ymd", "date" -> joined(time, args.text(0, "-"), "%4Y", "%m", "%d");
            case "dmy" -> joined(time, args.text(0, "-"), "%d", "%m", "%4Y");
            case "mdy" -> joined(time, args.text(0, "-"), "%m", "%d", "%4Y");
            case "hms", "time" -> joined(time, args.text(0, ":"), "%H", "%M", "%S");
            case "iso8601", "datetime" -> joined(time, args.text(0, "T"), "%4Y-%m-%d", "%T");
            case "rfc3339" -> format(time, "%4Y-%m-%dT%T") + time.getOffset();
            case "strftime" -> strftime(time, args);
            case "epoch" -> time.toEpochSecond();
            case "year" -> time.getYear();
            case "quarter" -> time.get(IsoFields.QUARTER_OF_YEAR);
            case "month", "mon" -> time.getMonthValue();
            case "month_name" -> format(time, "%B");
            case "month_abbr" -> format(time, "%b");
            case "day", "mday", "day_of_month" -> time.getDayOfMonth();
            case "day_name" -> format(time, "%A");
            case "day_abbr" -> format(time, "%a");
            case "day_of_week", "dow", "wday" -> time.getDayOfWeek().getValue();
            case "day_of_year", "doy" -> time.getDayOfYear();
            case "week_number" -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case "week_year" -> time.get(IsoFields.WEEK_BASED_YEAR);
            case "is_leap_year" -> time.toLocalDate().isLeapYear();
            case "hour" -> time.getHour();
            case "hour_12" -> (time.getHour() + 11) % 12 + 1;
            case "am_or_pm" -> format(time, "%p");
            case "minute", "min" -> time.getMinute();
            case "second", "sec" -> time.getSecond();
            case "millisecond" -> time.getNano() / 1_000_000;
            case "microsecond" -> time.getNano() / 1000;
            case "nanosecond" -> time.getNano();
            case "offset" -> time.getOffset().getTotalSeconds();
            case "time_zone_short_name" -> format(time, "%Z");
            case "time_zone_long_name" ->
                time.getZone().equals(ZoneOffset.UTC) ? "UTC" : time.getZone().getId();
            default -> JavaMembers.ABSENT;
        };
    }

    private static Object strftime(ZonedDateTime time, Args args) {
        String text = format(time, Regex.replace(args.text(0, ""), EXTRA, true, extra -> {
            if (extra.group(1) != null) {
                return Integer.toString(1_000_000_000 + time.getNano())
                        .substring(1, extra.group(1).isEmpty() ? 10 : 1 + Integer.parseInt(extra.group(1)));
            }
            Object value = extra.group(2) == null
                    ? JavaMembers.ABSENT
                    : get(time, extra.group(2), args.page().noArgs());
            return JavaMembers.ABSENT.equals(value)
                    ? extra.group()
                    : Values.text(args.page().fromJava(value));
        }));
        return Markup.isPure(args.get(0)) ? Markup.of(text) : text;
    }

    private static String joined(ZonedDateTime time, String separator, String... fields) {
        return format(time, String.join(separator.replace("%", "%%"), fields));
    }

    private static String format(ZonedDateTime time, String format) {
        return Strftime.format(format, time, Locale.US);
    }
}
