package io.catalyst.tt.internal.text;

import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Perl's {@code sprintf}. Java's rounds a decimal half up, where this rounds the binary value. */
public final class Sprintf {
    private static final Pattern CONVERSION = Pattern.compile(
            "%(?:([1-9]\\d{0,8})\\$)?([-+ 0#]*+)(\\*|\\d*+)(?:\\.(\\*|\\d*+))?(?:hh|h|ll|l|q|L|V|z|t|j)?([%csdiDuUoOxXbBeEfFgG])");

    private static final int DECIMALS = 1000;

    private final List<@Nullable Object> values;
    private int next;

    private Sprintf(List<@Nullable Object> values) {
        this.values = values;
    }

    public static String format(String format, List<@Nullable Object> values) {
        return Regex.replace(format, CONVERSION, true, new Sprintf(values)::convert);
    }

    /** Returns whether a format has {@code %c}, which can make any character of a number. */
    public static boolean makesCharacters(String format) {
        return format.indexOf('c') >= 0
                && CONVERSION
                        .matcher(format)
                        .results()
                        .anyMatch(spec -> spec.group(5).equals("c"));
    }

    private String convert(MatchResult spec) {
        char kind = spec.group(5).charAt(0);
        if (kind == '%') {
            return spec.group().length() == 2 ? "%" : spec.group();
        }
        int width = count(spec.group(3));
        int precision = spec.group(4) == null ? -1 : count(spec.group(4));
        String flags = spec.group(2) + (width < 0 ? "-" : "");
        Object value = value(spec.group(1) == null ? next++ : Integer.parseInt(spec.group(1)) - 1);
        if (kind == 's' || kind == 'c') {
            String text = kind == 's' ? Values.text(value) : character(Numbers.toInt(value));
            return pad("", precision < 0 ? text : Texts.cut(text, 0, precision), width, flags);
        }
        Number number = Numbers.of(value);
        double real = number.doubleValue();
        String sign = real < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        if (!Double.isFinite(real)) {
            return pad("", Double.isNaN(real) ? "NaN" : sign + "Inf", width, flags);
        }
        if ("eEfFgG".indexOf(kind) >= 0) {
            String digits = fraction(
                    new BigDecimal(Math.abs(real)),
                    Character.toLowerCase(kind),
                    precision < 0 ? 6 : precision,
                    flags.contains("#"));
            return pad(sign, Character.isUpperCase(kind) ? Texts.upper(digits) : digits, width, flags);
        }
        return integer(number.longValue(), kind, precision, width, flags);
    }

    private static String integer(long whole, char kind, int precision, int width, String flags) {
        int radix = "xX".indexOf(kind) >= 0 ? 16 : "oO".indexOf(kind) >= 0 ? 8 : "bB".indexOf(kind) >= 0 ? 2 : 10;
        boolean signed = "diD".indexOf(kind) >= 0;
        String digits =
                whole == 0 && precision == 0 ? "" : Long.toUnsignedString(signed ? Math.abs(whole) : whole, radix);
        digits = Texts.repeat("0", precision - digits.length()) + (kind == 'X' ? Texts.upper(digits) : digits);
        String prefix = "";
        if (signed) {
            prefix = whole < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        } else if (flags.contains("#") && whole != 0 && radix != 10) {
            prefix = radix != 8 ? "0" + kind : digits.startsWith("0") ? "" : "0";
        }
        return pad(prefix, digits, width, precision < 0 ? flags : flags.replace("0", ""));
    }

    private static String fraction(BigDecimal value, char kind, int precision, boolean keepsPoint) {
        if (precision > DECIMALS) {
            throw Failure.limit("a number would have more than " + DECIMALS + " decimals");
        }
        if (kind == 'f') {
            return value.setScale(precision, RoundingMode.HALF_EVEN).toPlainString()
                    + (keepsPoint && precision == 0 ? "." : "");
        }
        int digits = kind == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        boolean plain = kind == 'g' && exponent >= -4 && exponent < digits;
        String text = fraction(
                plain ? rounded : rounded.movePointLeft(exponent),
                'f',
                digits - 1 - (plain ? exponent : 0),
                keepsPoint);
        if (kind == 'g' && !keepsPoint) {
            text = new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return plain ? text : text + Numbers.exponent(exponent);
    }

    private static String pad(String prefix, String text, int width, String flags) {
        int missing = Math.abs(width) - prefix.length() - Texts.length(text);
        if (flags.contains("-")) {
            return prefix + text + Texts.repeat(" ", missing);
        }
        return flags.contains("0")
                ? prefix + Texts.repeat("0", missing) + text
                : Texts.repeat(" ", missing) + prefix + text;
    }

    private static String character(int code) {
        return Character.isValidCodePoint(code) ? Character.toString(code) : "\uFFFD";
    }

    private int count(String given) {
        return Numbers.toInt(given.equals("*") ? value(next++) : given);
    }

    private @Nullable Object value(int index) {
        return index < values.size() ? values.get(index) : null;
    }
}
