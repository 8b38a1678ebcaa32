package io.catalyst.tt.internal.value;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a map of the application's, by the text of its keys, until the template changes it or goes through it. */
final class BorrowedMap extends AbstractMap<String, @Nullable Object> implements Borrowed {
    private final Map<?, ?> source;
    private final Page page;

    BorrowedMap(Map<?, ?> source, Page page) {
        this.source = source;
        this.page = page;
    }

    @Override
    public Object source() {
        return source;
    }

    @Override
    public @Nullable Object get(Object key) {
        if (page.copies().copyOf(source) instanceof Map<?, ?> copy) {
            return copy.get(key);
        }
        Object value;
        try {
            value = source.get(key);
        } catch (ClassCastException sortedByAnotherType) {
            value = null;
        }
        return value != null ? page.fromJava(value) : hasTextKeys() ? null : own().get(key);
    }

    private boolean hasTextKeys() {
        return source.isEmpty() || source.keySet().iterator().next() instanceof String;
    }

    @Override
    public boolean containsKey(Object key) {
        return own().containsKey(key);
    }

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        return page.copies().hashToChange(source).put(key, value);
    }

    @Override
    public @Nullable Object remove(Object key) {
        return page.copies().hashToChange(source).remove(key);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return own().entrySet();
    }

    private Map<String, @Nullable Object> own() {
        return page.copies().ownHash(source);
    }
}
