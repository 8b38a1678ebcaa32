package io.catalyst.tt.internal.value;

import org.jspecify.annotations.Nullable;

/** The operators on numbers, and the two that compare text. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL;

    public Object apply(@Nullable Object left, @Nullable Object right) {
        if (this == EQUAL || this == UNEQUAL) {
            return Values.truth(Values.text(left).equals(Values.text(right)) == (this == EQUAL));
        }
        Number a = Numbers.of(left);
        Number b = Numbers.of(right);
        if (this == MODULO) {
            return modulo(Numbers.truncate(a), Numbers.truncate(b));
        }
        if (this == DIVIDE && b.doubleValue() == 0) {
            throw Failure.of("Illegal division by zero");
        }
        Object exact = isWhole(a) && isWhole(b) ? onIntegers(a.longValue(), b.longValue()) : null;
        return exact != null ? exact : onFractions(a.doubleValue(), b.doubleValue());
    }

    private static boolean isWhole(Number number) {
        double value = number.doubleValue();
        return number instanceof Long || (value == Math.rint(value) && Math.abs(value) < 0x1p53);
    }

    /** Returns null where Perl goes on with fractions. */
    private @Nullable Object onIntegers(long a, long b) {
        try {
            return switch (this) {
                case ADD -> Math.addExact(a, b);
                case SUBTRACT -> Math.subtractExact(a, b);
                case MULTIPLY -> Math.multiplyExact(a, b);
                case DIVIDE -> Math.abs(a) > 1L << 53 && a % b == 0 ? a / b : null;
                default -> onFractions(Long.compare(a, b), 0);
            };
        } catch (ArithmeticException overflow) {
            return null;
        }
    }

    private Object onFractions(double a, double b) {
        return switch (this) {
            case ADD -> Numbers.ofDouble(a + b);
            case SUBTRACT -> Numbers.ofDouble(a - b);
            case MULTIPLY -> Numbers.ofDouble(a * b);
            case DIVIDE -> Numbers.ofDouble(a / b);
            case LESS -> Values.truth(a < b);
            case AT_MOST -> Values.truth(a <= b);
            case GREATER -> Values.truth(a > b);
            default -> Values.truth(a >= b);
        };
    }

    /** The result has the sign of the right side. */
    private static Number modulo(Number a, Number b) {
        if (b.doubleValue() == 0) {
            throw Failure.of("Illegal modulus zero");
        }
        if (a instanceof Long && b instanceof Long) {
            return Math.floorMod(a.longValue(), b.longValue());
        }
        double rest = a.doubleValue() % b.doubleValue();
        return Numbers.ofDouble(rest != 0 && (rest < 0) != (b.doubleValue() < 0) ? rest + b.doubleValue() : rest);
    }
}
