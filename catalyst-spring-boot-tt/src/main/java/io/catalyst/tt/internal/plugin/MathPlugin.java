package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Perl's numeric functions, and those of Math::Trig where the result is a real number. */
final class MathPlugin implements TemplateObject {
    private static final Map<String, Double> CIRCLES = Map.of("rad", 2 * Math.PI, "deg", 360.0, "grad", 400.0);
    private static final Pattern ANGLES = Pattern.compile("(rad|deg|grad)2(?!\\1)(rad|deg|grad)");
    private static final Pattern RADIX = Pattern.compile("(?i)0?([xbo])");

    /** The state of {@code drand48}, so that a seed gives the numbers that it gives in Perl. */
    private long random = ThreadLocalRandom.current().nextLong();

    @Override
    public @Nullable Object get(String name, Args args) {
        Number number = Numbers.of(args.get(0));
        double x = number.doubleValue();
        return switch (name) {
            case "abs" ->
                number instanceof Long whole && whole != Long.MIN_VALUE
                        ? (Number) Math.abs(whole)
                        : Numbers.ofDouble(Math.abs(x));
            case "int" -> Numbers.truncate(number);
            case "hex" -> whole(args.text(0, "").replaceFirst("^0?[xX]", ""), 16);
            case "oct" -> oct(Texts.trim(args.text(0, "")));
            case "pi" -> Math.PI;
            case "atan2" -> Numbers.ofDouble(Math.atan2(x, Numbers.toDouble(args.get(1))));
            case "rand" -> Numbers.ofDouble(next() * (x == 0 ? 1 : x));
            case "srand" -> seed(args.get(0) == null ? (long) (next() * 0x1p32) : Math.abs(number.longValue()));
            default -> real(name, x, args);
        };
    }

    private double next() {
        random = (random * 0x5DEECE66DL + 0xB) & ((1L << 48) - 1);
        return random / 0x1p48;
    }

    private Object seed(long seed) {
        random = (seed << 16) + 0x330E;
        return seed == 0 ? "0 but true" : seed;
    }

    private static @Nullable Object real(String name, double x, Args args) {
        Matcher angles = ANGLES.matcher(name);
        if (angles.matches()) {
            double circle = CIRCLES.getOrDefault(angles.group(2), 1.0);
            double turned = circle / CIRCLES.getOrDefault(angles.group(1), 1.0) * x;
            return Numbers.ofDouble(Values.isTrue(args.get(1)) ? turned : turned - circle * (long) (turned / circle));
        }
        if ((name.equals("sqrt") && x < 0) || (name.equals("log") && x <= 0)) {
            throw Failure.of("Can't take " + name + " of " + Values.text(Numbers.ofDouble(x)));
        }
        DoubleUnaryOperator function = function(name);
        if (function == null) {
            return null;
        }
        double result = function.applyAsDouble(x);
        if (Double.isNaN(result) && Double.isFinite(x)) {
            throw Failure.of(name + "(" + args.text(0, "") + ") is not a real number");
        }
        return Numbers.ofDouble(result);
    }

    private static @Nullable DoubleUnaryOperator function(String name) {
        return switch (name) {
            case "sqrt" -> Math::sqrt;
            case "exp" -> Math::exp;
            case "log" -> Math::log;
            case "sin" -> Math::sin;
            case "cos" -> Math::cos;
            case "tan" -> x -> Math.sin(x) / Math.cos(x);
            case "csc", "cosec" -> x -> inverse(Math.sin(x));
            case "sec" -> x -> inverse(Math.cos(x));
            case "cot", "cotan" -> x -> Math.cos(x) * inverse(Math.sin(x));
            case "asin" -> Math::asin;
            case "acos" -> Math::acos;
            case "atan" -> Math::atan;
            case "acsc", "acosec" -> x -> Math.asin(inverse(x));
            case "asec" -> x -> Math.acos(inverse(x));
            case "acot", "acotan" -> x -> Math.atan(inverse(x));
            case "sinh" -> Math::sinh;
            case "cosh" -> Math::cosh;
            case "tanh" -> Math::tanh;
            case "csch", "cosech" -> x -> inverse(Math.sinh(x));
            case "sech" -> x -> inverse(Math.cosh(x));
            case "coth", "cotanh" -> x -> inverse(Math.tanh(x));
            case "asinh" -> MathPlugin::asinh;
            case "acosh" -> MathPlugin::acosh;
            case "atanh" -> MathPlugin::atanh;
            case "acsch", "acosech" -> x -> asinh(inverse(x));
            case "asech" -> x -> acosh(inverse(x));
            case "acoth", "acotanh" -> x -> atanh(inverse(x));
            default -> null;
        };
    }

    private static double asinh(double x) {
        return Math.log(x + Math.sqrt(x * x + 1));
    }

    private static double acosh(double x) {
        return Math.log(x + Math.sqrt(x * x - 1));
    }

    private static double atanh(double x) {
        return Math.log((1 + x) * inverse(1 - x)) / 2;
    }

    private static double inverse(double x) {
        if (x == 0) {
            throw Failure.of("Division by zero");
        }
        return 1 / x;
    }

    private static Object oct(String text) {
        Matcher prefix = RADIX.matcher(text);
        if (!prefix.lookingAt()) {
            return whole(text, 8);
        }
        String letter = Texts.lower(prefix.group(1));
        return whole(text.substring(prefix.end()), letter.equals("x") ? 16 : letter.equals("b") ? 2 : 8);
    }

    /** Reads digits up to the first that is none. Perl is exact up to 64 bits without a sign. */
    private static Object whole(String text, int radix) {
        BigInteger value = BigInteger.ZERO;
        for (char each : text.replace("_", "").toCharArray()) {
            int digit = each < 0x80 ? Character.digit(each, radix) : -1;
            if (digit < 0 || value.bitLength() > Double.MAX_EXPONENT + 1) {
                break;
            }
            value = value.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(digit));
        }
        if (value.bitLength() == Long.SIZE) {
            return value.toString();
        }
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : (Object) value.doubleValue();
    }
}
