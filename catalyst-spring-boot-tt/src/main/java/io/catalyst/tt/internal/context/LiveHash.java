package io.catalyst.tt.internal.context;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stash, session or flash. Unlike any other map of the application's, a template sets its keys for good. */
final class LiveHash extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> target;
    private final Page page;

    @SuppressWarnings("unchecked") // Null is never put.
    LiveHash(Map<String, ? extends @Nullable Object> target, Page page) {
        this.target = (Map<String, @Nullable Object>) target;
        this.page = page;
    }

    @Override
    public @Nullable Object get(Object key) {
        return page.fromJava(target.get(key));
    }

    @Override
    public boolean containsKey(Object key) {
        return target.containsKey(key);
    }

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        // A session may have to store it, and would outlive the page that a macro or a plugin belongs to.
        Object plain =
                value instanceof TemplateObject || value instanceof Code ? Values.text(value) : page.toJava(value);
        return page.fromJava(plain == null ? target.remove(key) : target.put(key, plain));
    }

    @Override
    public @Nullable Object remove(Object key) {
        return page.fromJava(target.remove(key));
    }

    @Override
    public void clear() {
        List.copyOf(target.keySet()).forEach(target::remove);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> snapshot = new LinkedHashMap<>();
        target.forEach((key, value) -> snapshot.put(key, page.fromJava(value)));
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
