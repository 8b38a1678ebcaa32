package io.catalyst.tt.internal.text;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code strftime} of the GNU C library, with its flags and widths. */
public final class Strftime {
    private static final Pattern FIELD = Pattern.compile("%([-_0^#]*+)(\\d{0,9}+)[EO]?([A-Za-z%])");

    private final ZonedDateTime time;
    private final Locale locale;

    private Strftime(ZonedDateTime time, Locale locale) {
        this.time = time;
        this.locale = locale;
    }

    /** Formats a time. The locale gives the names of days and months. An unknown field stays as it is. */
    public static String format(String format, ZonedDateTime time, Locale locale) {
        return new Strftime(time, locale).expand(format);
    }

    private record Digits(long value, int width, char pad) {
        Digits(long value, int width) {
            this(value, width, '0');
        }
    }

    private String expand(String format) {
        return Regex.replace(format, FIELD, true, this::field);
    }

    private String field(MatchResult field) {
        String flags = field.group(1);
        char letter = field.group(3).charAt(0);
        int width = field.group(2).isEmpty() ? 0 : Integer.parseInt(field.group(2));
        String pads = flags.replace("^", "").replace("#", "");
        char pad = pads.isEmpty() ? '?' : pads.charAt(pads.length() - 1);
        Digits digits = digits(letter);
        if (digits != null) {
            boolean zeros = pad == '0' || (pad == '?' && digits.pad() == '0');
            return padded(Long.toString(digits.value()), pad == '-' ? width : Math.max(width, digits.width()), zeros);
        }
        String text = text(letter);
        if (text == null) {
            return field.group();
        }
        if (flags.contains("#") && (letter == 'p' || letter == 'Z')) {
            text = Texts.lower(text);
        } else if (letter != 'P' && (flags.contains("^") || (flags.contains("#") && "aAbBh".indexOf(letter) >= 0))) {
            text = Texts.upper(text);
        }
        return padded(text, width, pad == '0');
    }

    private static String padded(String text, int width, boolean zeros) {
        return Texts.repeat(zeros ? "0" : " ", width - text.length()) + text;
    }

    private @Nullable Digits digits(char letter) {
        int weekday = time.getDayOfWeek().getValue();
        int hour = (time.getHour() + 11) % 12 + 1;
        return switch (letter) {
            case 'C' -> new Digits(Math.floorDiv(time.getYear(), 100), 1);
            case 'd' -> new Digits(time.getDayOfMonth(), 2);
            case 'e' -> new Digits(time.getDayOfMonth(), 2, ' ');
            case 'g' -> new Digits(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2);
            case 'G' -> new Digits(time.get(IsoFields.WEEK_BASED_YEAR), 1);
            case 'H' -> new Digits(time.getHour(), 2);
            case 'I' -> new Digits(hour, 2);
            case 'j' -> new Digits(time.getDayOfYear(), 3);
            case 'k' -> new Digits(time.getHour(), 2, ' ');
            case 'l' -> new Digits(hour, 2, ' ');
            case 'm' -> new Digits(time.getMonthValue(), 2);
            case 'M' -> new Digits(time.getMinute(), 2);
            case 's' -> new Digits(time.toEpochSecond(), 1, ' ');
            case 'S' -> new Digits(time.getSecond(), 2);
            case 'u' -> new Digits(weekday, 1);
            case 'U' -> new Digits((time.getDayOfYear() + 6 - weekday % 7) / 7, 2);
            case 'V' -> new Digits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'w' -> new Digits(weekday % 7, 1);
            case 'W' -> new Digits((time.getDayOfYear() + 7 - weekday) / 7, 2);
            case 'y' -> new Digits(Math.floorMod(time.getYear(), 100), 2);
            case 'Y' -> new Digits(time.getYear(), 1);
            default -> null;
        };
    }

    private @Nullable String text(char letter) {
        return switch (letter) {
            case 'a' -> time.getDayOfWeek().getDisplayName(TextStyle.SHORT, locale);
            case 'A' -> time.getDayOfWeek().getDisplayName(TextStyle.FULL, locale);
            case 'b', 'h' -> time.getMonth().getDisplayName(TextStyle.SHORT, locale);
            case 'B' -> time.getMonth().getDisplayName(TextStyle.FULL, locale);
            case 'c' -> expand("%a %b %e %T %Y");
            case 'D', 'x' -> expand("%m/%d/%y");
            case 'F' -> expand("%Y-%m-%d");
            case 'n' -> "\n";
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 'r' -> expand("%I:%M:%S %p");
            case 'R' -> expand("%H:%M");
            case 't' -> "\t";
            case 'T', 'X' -> expand("%H:%M:%S");
            case 'z' -> DateTimeFormatter.ofPattern("xx", Locale.US).format(time);
            case 'Z' ->
                time.getZone().equals(ZoneOffset.UTC)
                        ? "UTC"
                        : DateTimeFormatter.ofPattern("zzz", Locale.US).format(time);
            case '%' -> "%";
            default -> null;
        };
    }
}
