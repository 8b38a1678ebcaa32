package io.catalyst.internal.http;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The entries of a map that keeps them elsewhere. Each change goes through the map's {@code put} or {@code remove}. */
final class LiveEntries extends AbstractSet<Map.Entry<String, Object>> {

    private final Map<String, Object> map;
    private final Supplier<Map<String, Object>> snapshots;

    /** Takes what copies the entries. An iterator reads such a copy, so the map may change meanwhile. */
    LiveEntries(Map<String, Object> map, Supplier<Map<String, Object>> snapshots) {
        this.map = map;
        this.snapshots = snapshots;
    }

    @Override
    public int size() {
        return snapshots.get().size();
    }

    @Override
    public Iterator<Map.Entry<String, Object>> iterator() {
        Iterator<Map.Entry<String, Object>> entries = snapshots.get().entrySet().iterator();
        return new Iterator<>() {
            private @Nullable String last;

            @Override
            public boolean hasNext() {
                return entries.hasNext();
            }

            @Override
            public Map.Entry<String, Object> next() {
                Map.Entry<String, Object> entry = entries.next();
                last = entry.getKey();
                return new AbstractMap.SimpleEntry<>(entry) {
                    private static final long serialVersionUID = 1L;

                    @Override
                    public Object setValue(Object value) {
                        map.put(getKey(), value);
                        return super.setValue(value);
                    }
                };
            }

            @Override
            public void remove() {
                entries.remove();
                map.remove(last);
            }
        };
    }
}
