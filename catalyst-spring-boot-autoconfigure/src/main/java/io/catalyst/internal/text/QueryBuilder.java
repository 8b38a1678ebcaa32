package io.catalyst.internal.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Writes a query string. */
public final class QueryBuilder {

    private final StringJoiner pairs = new StringJoiner("&");
    private final Charset charset;
    private final ValueText texts;

    public QueryBuilder(Charset charset) {
        this(charset, ValueText.PLAIN);
    }

    public QueryBuilder(Charset charset, ValueText texts) {
        this.charset = charset;
        this.texts = texts;
    }

    /**
     * Adds a pair for the value, one for each element of an array or iterable, and none for null or an empty optional.
     */
    public void add(String name, @Nullable Object given) {
        add(name, given, value -> null);
    }

    /** Takes what gives the text of one value, or null for its ordinary text. */
    public void add(String name, @Nullable Object given, Function<Object, @Nullable String> spelling) {
        Object value = ValueText.unwrap(given);
        if (value instanceof Iterable<?> values && !(value instanceof Path)) {
            values.forEach(each -> add(name, each, spelling));
        } else if (ObjectUtils.isArray(value)) {
            add(name, Arrays.asList(ObjectUtils.toObjectArray(value)), spelling);
        } else if (value != null) {
            String spelled = spelling.apply(value);
            String text = spelled != null ? spelled : texts.inUrl(value);
            if (text != null) {
                pairs.add(Percent.COMPONENT.encode(name, charset) + "=" + Percent.COMPONENT.encode(text, charset));
            }
        }
    }

    /** Adds a pair in the spelling that the client sent. */
    public void addRaw(String pair) {
        pairs.add(Percent.RAW_QUERY.encode(pair, charset));
    }

    @Override
    public String toString() {
        return pairs.toString();
    }

    /** Returns the query with its question mark, or the empty string if it has no pairs. */
    public String suffix() {
        return pairs.length() == 0 ? "" : "?" + pairs;
    }
}
