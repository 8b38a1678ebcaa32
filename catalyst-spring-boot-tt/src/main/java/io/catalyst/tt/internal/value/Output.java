package io.catalyst.tt.internal.value;

import org.jspecify.annotations.Nullable;

/** Collects what a block prints, or joins values, and keeps each part as text or as markup. */
public final class Output {
    private final boolean escaping;
    private final StringBuilder html = new StringBuilder();

    /** The unescaped text, from when it first differs. */
    private @Nullable StringBuilder text;

    private boolean pure = true;

    public Output(boolean escaping) {
        this.escaping = escaping;
    }

    public Output print(@Nullable Object value) {
        if (value instanceof Markup markup && escaping) {
            pure &= markup.pure();
            append(markup.text(), markup.html());
        } else if (value instanceof TextObject object) {
            print(object.text());
        } else if (value != null) {
            String plain = Values.text(value);
            pure &= Markup.isPure(value);
            append(plain, escaping ? Markup.escape(plain, "&#39;") : plain);
        }
        return this;
    }

    private void append(String plain, String escaped) {
        Limits.ofText((long) html.length() + escaped.length());
        if (text == null && plain.length() != escaped.length()) {
            text = new StringBuilder(html);
        }
        if (text != null) {
            text.append(plain);
        }
        html.append(escaped);
    }

    public int length() {
        return html.length();
    }

    /** Returns the characters that it holds, in both its forms. */
    int size() {
        return html.length() + (text == null ? 0 : text.length());
    }

    public void clear() {
        html.setLength(0);
        text = null;
        pure = true;
    }

    /** Returns all that was printed, as one value. */
    public Object value() {
        String escaped = html.toString();
        return escaping ? new Markup(text == null ? escaped : text.toString(), escaped, pure) : escaped;
    }

    /** Returns all that was printed, as it is sent. */
    @Override
    public String toString() {
        return html.toString();
    }
}
