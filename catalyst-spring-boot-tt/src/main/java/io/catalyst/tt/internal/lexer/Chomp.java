package io.catalyst.tt.internal.lexer;

import io.catalyst.tt.internal.text.Texts;
import org.jspecify.annotations.Nullable;

/** What a tag does to the white space beside it. The order is that of Perl's numbers, 0 to 3. */
public enum Chomp {
    NONE,
    ONE,
    COLLAPSE,
    GREEDY;

    static @Nullable Chomp ofFlag(char flag) {
        int index = "+-=~".indexOf(flag);
        return index < 0 ? null : values()[index];
    }

    /** Takes the text before a tag. */
    String before(String text) {
        String kept = Texts.trimEnd(text);
        int lineFeed = text.lastIndexOf('\n');
        return switch (this) {
            case NONE -> text;
            case ONE ->
                lineFeed >= kept.length()
                        ? text.substring(0, text.startsWith("\r", lineFeed - 1) ? lineFeed - 1 : lineFeed)
                        : kept.isEmpty() ? "" : text;
            case COLLAPSE -> kept.length() < text.length() ? kept + " " : text;
            case GREEDY -> kept;
        };
    }

    /** Returns how far this reaches into the text after a tag. */
    int reach(String source, int from) {
        int end = this == NONE ? from : Texts.afterSpace(source, from);
        return this == ONE ? from + source.substring(from, end).indexOf('\n') + 1 : end;
    }
}
