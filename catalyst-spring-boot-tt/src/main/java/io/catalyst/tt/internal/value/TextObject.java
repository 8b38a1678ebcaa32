package io.catalyst.tt.internal.value;

/**
 * An object that is printed and tested as the text that it holds. It is a class, since that is quicker to check for.
 */
public abstract class TextObject implements TemplateObject {
    /** Returns text or markup. */
    public abstract Object text();

    @Override
    public String toString() {
        return Values.text(text());
    }
}
