package io.catalyst.tt.internal.text;

import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;

/** The text that a regex reads. It stops one that backtracks without end, or whose groups overlap without end. */
final class Subject implements CharSequence {
    private final String text;
    private int reads;
    private long copied;

    Subject(String text) {
        this.text = text;
    }

    @Override
    public char charAt(int index) {
        if (++reads > Limits.MATCHING) {
            throw Failure.limit("a regex takes more than " + Limits.MATCHING + " steps");
        }
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        copied += end - start;
        Limits.ofMemory(2 * copied);
        return text.substring(start, end);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public String toString() {
        return text;
    }
}
