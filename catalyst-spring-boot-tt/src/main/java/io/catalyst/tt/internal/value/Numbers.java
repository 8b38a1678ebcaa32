package io.catalyst.tt.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Perl's numbers: a {@code Long} where that is exact, and else a {@code Double}. */
public final class Numbers {
    private static final Pattern LEADING = Pattern.compile(
            "\\s*+([-+]?)(?:((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)|(?i:(inf(?:inity)?)|nan))");
    private static final MathContext PRINTED = new MathContext(15, RoundingMode.HALF_EVEN);

    /** Up to here a whole {@code double} prints as an integer does. */
    private static final double PLAIN = 1e15;

    private Numbers() {}

    /** Returns the number with which a value's text starts, or zero. */
    public static Number of(@Nullable Object value) {
        if (value instanceof Long || value instanceof Double) {
            return (Number) value;
        }
        if (value instanceof List || value instanceof Map) {
            return (long) System.identityHashCode(Page.identityOf(value));
        }
        Matcher leading = LEADING.matcher(Values.text(value));
        if (!leading.lookingAt()) {
            return 0L;
        }
        String digits = leading.group(2);
        if (digits == null) {
            return leading.group(3) == null ? Double.NaN : Double.parseDouble(leading.group(1) + "Infinity");
        }
        if (digits.length() < 20 && digits.chars().allMatch(Character::isDigit)) {
            BigInteger whole = new BigInteger(leading.group(1) + digits);
            if (whole.bitLength() < Long.SIZE) {
                return whole.longValue();
            }
        }
        return ofDouble(Double.parseDouble(leading.group(1) + digits));
    }

    public static Number ofDouble(double value) {
        if (value == (long) value && Math.abs(value) < PLAIN) {
            return (long) value;
        }
        return value;
    }

    /** Returns whether all of a value is a number. */
    public static boolean looksLikeOne(@Nullable Object value) {
        return value instanceof Number
                || (Values.isText(value)
                        && LEADING.matcher(Values.text(value).stripTrailing()).matches());
    }

    public static double toDouble(@Nullable Object value) {
        return of(value).doubleValue();
    }

    /** Drops the fraction, and takes the nearest {@code int}. */
    public static int toInt(@Nullable Object value) {
        return (int) toDouble(value);
    }

    /** Drops the fraction, as Perl's {@code int} does. */
    public static Number truncate(Number number) {
        double value = number.doubleValue();
        if (number instanceof Long || Math.abs(value) < 0x1p63) {
            return number.longValue();
        }
        return value;
    }

    /** Prints fifteen digits, as {@code %.15g} does. */
    static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        BigDecimal rounded = new BigDecimal(value).round(PRINTED).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 15) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + exponent(exponent);
    }

    /** Spells a power of ten as Perl does, with its sign and at least two digits. */
    public static String exponent(int power) {
        return (power < 0 ? "e-" : "e+") + (Math.abs(power) < 10 ? "0" : "") + Math.abs(power);
    }
}
