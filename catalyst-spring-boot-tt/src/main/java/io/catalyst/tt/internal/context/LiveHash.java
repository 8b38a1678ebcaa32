package io.catalyst.tt.internal.context;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.Stored;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stash, session or flash. Unlike any other map of the application's, a template sets its keys for good. */
final class LiveHash extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> target;
    private final Page page;

    /** What the page has for a key, which may be markup or a list that it goes on changing. */
    private final Map<String, Held> held = new HashMap<>();

    private record Held(@Nullable Object stored, Object value) {}

    @SuppressWarnings("unchecked") // Null is never put.
    LiveHash(Map<String, ? extends @Nullable Object> target, Page page) {
        this.target = (Map<String, @Nullable Object>) target;
        this.page = page;
    }

    @Override
    public @Nullable Object get(Object key) {
        return seen(key.toString(), target.get(key));
    }

    private @Nullable Object seen(String key, @Nullable Object stored) {
        Held known = held.get(key);
        if (known != null && Objects.equals(known.stored, stored)) {
            return known.value;
        }
        Object value = page.fromJava(stored);
        if (!(stored instanceof Optional) && (value instanceof Map || value instanceof List)) {
            held.put(key, new Held(stored, value));
        }
        return value;
    }

    /** Stores the lists and hashes that the template has changed in place. */
    @SuppressWarnings("ReferenceEquality") // Stored gives the same object if nothing has changed.
    void finish() {
        held.forEach((key, known) -> {
            if (Objects.equals(known.stored, target.get(key))) {
                Object now = Stored.of(known.value, known.stored, page);
                if (now != known.stored) {
                    target.put(key, now);
                }
            }
        });
    }

    @Override
    public boolean containsKey(Object key) {
        return target.containsKey(key);
    }

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        if (value == null) {
            return remove(key);
        }
        Object plain = Stored.of(value, null, page);
        Object old = seen(key, target.put(key, plain));
        held.put(key, new Held(plain, value));
        return old;
    }

    @Override
    public @Nullable Object remove(Object key) {
        return seen(key.toString(), target.remove(key));
    }

    @Override
    public void clear() {
        List.copyOf(target.keySet()).forEach(target::remove);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> snapshot = new LinkedHashMap<>();
        target.forEach((key, value) -> snapshot.put(key, seen(key, value)));
        return Collections.unmodifiableSet(snapshot.entrySet());
    }

    /** Carries out {@code c.stash(key => value)} and {@code c.stash('key', value)}. */
    LiveHash with(Args args) {
        putAll(args.size() == 1 ? args.named() : Map.of());
        for (int i = 0; i + 1 < args.size(); i += 2) {
            put(args.text(i, ""), args.get(i + 1));
        }
        return this;
    }
}
