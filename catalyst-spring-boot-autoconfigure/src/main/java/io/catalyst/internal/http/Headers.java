package io.catalyst.internal.http;

import io.catalyst.internal.text.Quoted;
import org.jspecify.annotations.Nullable;

/** Refuses the headers that a container would drop or alter without a word. */
final class Headers {

    private Headers() {}

    static boolean isToken(String name) {
        boolean token = !name.isEmpty();
        for (int i = 0; token && i < name.length(); i++) {
            char c = name.charAt(i);
            token = c > ' ' && c <= '~' && "\"(),/:;<=>?@[\\]{}".indexOf(c) < 0;
        }
        return token;
    }

    static void check(String name, @Nullable String value) {
        if (!isToken(name)) {
            throw new IllegalArgumentException(Quoted.of(name) + " cannot be the name of a header");
        }
        for (int i = 0; value != null && i < value.length(); i++) {
            char c = value.charAt(i);
            if ((c < ' ' && c != '\t') || c == 0x7F || c > 0xFF) {
                throw new IllegalArgumentException(String.format(
                        "The header %s cannot hold U+%04X. Percent-encode the value, or use ContentDisposition for a file name.",
                        name, (int) c));
            }
        }
    }
}
