package io.catalyst.tt.internal.value;

import java.math.BigDecimal;

/** How an object of the application prints. */
final class JavaText {
    private JavaText() {}

    static String of(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : String.valueOf(value.toString());
    }
}
