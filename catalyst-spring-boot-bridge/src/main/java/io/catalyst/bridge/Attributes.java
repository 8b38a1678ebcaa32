package io.catalyst.bridge;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of a session, beside a copy of what Perl has, so that a change in place is found too. */
final class Attributes {

    private final Map<String, Object> live = new LinkedHashMap<>();

    /** Has a key from when its value is first handed out, replaced or removed. Null stands for no value. */
    private final Map<String, @Nullable Object> stored = new HashMap<>();

    Attributes(Map<String, ?> values) {
        live.putAll(values);
        live.values().removeIf(Objects::isNull);
    }

    synchronized List<String> names() {
        return List.copyOf(live.keySet());
    }

    synchronized @Nullable Object get(String key) {
        if (live.containsKey(key)) {
            watch(key);
        }
        return live.get(key);
    }

    synchronized void put(String key, Object value) {
        PlainData.copy(key, value); // Refuses it while the stack still shows who put it.
        watch(key);
        live.put(key, value);
    }

    synchronized void remove(String key) {
        if (live.containsKey(key)) {
            watch(key);
            live.remove(key);
        }
    }

    private void watch(String key) {
        if (!stored.containsKey(key)) {
            stored.put(key, PlainData.copy(key, live.get(key)));
        }
    }

    /** Adds what has changed since the last time. */
    synchronized void moveChangesTo(Change change) {
        for (Map.Entry<String, @Nullable Object> entry : stored.entrySet()) {
            Object now = PlainData.copy(entry.getKey(), live.get(entry.getKey()));
            if (!Objects.equals(now, entry.getValue())) {
                entry.setValue(now);
                change.put(entry.getKey(), now);
            }
        }
    }
}
