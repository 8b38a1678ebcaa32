package io.catalyst.internal.text;

import org.jspecify.annotations.Nullable;

/** Puts a client's text into a message so that it cannot forge a log line or flood one. */
public final class Quoted {

    private static final int LONGEST = 120;

    private Quoted() {}

    public static String of(@Nullable Object value) {
        String text = String.valueOf(value);
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(LONGEST).forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> quoted.append(String.format("\\u%04X", c));
                default -> quoted.appendCodePoint(c);
            }
        });
        return quoted.append(text.codePointCount(0, text.length()) > LONGEST ? "...\"" : "\"")
                .toString();
    }
}
