package io.catalyst.tt.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Works out what to store for a template's value, in the place of one of the application's. Whatever the template has
 * left alone stays the same object, and nothing of the application's is changed in place.
 */
public final class Stored {
    private final Page page;
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private Stored(Page page) {
        this.page = page;
    }

    /** Returns the original itself if the value still stands for it. */
    public static @Nullable Object of(@Nullable Object value, @Nullable Object original, Page page) {
        return new Stored(page).of(value, original);
    }

    @SuppressWarnings("ReferenceEquality") // The same object means that nothing has changed.
    private @Nullable Object of(@Nullable Object value, @Nullable Object original) {
        if (!(value instanceof Map || value instanceof List)) {
            // What is stored outlives the page that a macro or a plugin belongs to.
            Object plain =
                    value instanceof TemplateObject || value instanceof Code ? Values.text(value) : page.toJava(value);
            return Objects.equals(plain, page.fromJava(original)) ? original : plain;
        }
        Object source = value instanceof Borrowed borrowed ? borrowed.source() : original;
        boolean view =
                source != null && (value instanceof Borrowed || page.copies().copyOf(source) == value);
        if (source != null && view && (!page.copies().isChanged(source) || open.contains(source))) {
            return source;
        }
        if (open.size() > Limits.NESTING || !open.add(Page.identityOf(value))) {
            throw Failure.limit("a value for Java is nested more than " + Limits.NESTING + " deep");
        }
        Object now = value instanceof Map<?, ?> hash ? hash(hash, source) : list((List<?>) value, source);
        open.remove(Page.identityOf(value));
        if (now != source && source != null && view && !isPlain(source)) {
            throw Failure.of("a change to a " + source.getClass().getTypeName() + " cannot be stored");
        }
        return now;
    }

    /** The application may count on any other type, which a copy would not have. */
    private static boolean isPlain(Object source) {
        return Reach.isJdk(source.getClass())
                && (source instanceof List || source instanceof Set || source instanceof Map)
                && !(source instanceof SortedSet
                        || source instanceof Queue
                        || source instanceof SortedMap
                        || source instanceof ConcurrentMap);
    }

    private @Nullable Object hash(Map<?, ?> hash, @Nullable Object source) {
        Map<?, ?> before = source instanceof Map<?, ?> map ? map : Map.of();
        Map<String, Map.Entry<?, ?>> entries = new HashMap<>();
        before.entrySet().forEach(entry -> entries.put(Values.text(page.fromJava(entry.getKey())), entry));
        Map<Object, @Nullable Object> now = new LinkedHashMap<>();
        hash.forEach((key, item) -> {
            Map.Entry<?, ?> old = entries.get(Values.text(key));
            now.put(old == null ? key : old.getKey(), of(item, old == null ? null : old.getValue()));
        });
        return source instanceof Map && now.equals(before) ? source : now;
    }

    private @Nullable Object list(List<?> list, @Nullable Object source) {
        List<?> before = source instanceof Collection<?> items ? new ArrayList<>(items) : List.of();
        // An item keeps its type even if it has moved.
        Map<@Nullable Object, @Nullable Object> scalars = new HashMap<>();
        before.stream()
                .filter(item -> item instanceof Number || item instanceof Boolean)
                .forEach(item -> scalars.put(page.fromJava(item), item));
        List<@Nullable Object> now = new ArrayList<>();
        for (Object item : list) {
            Object old = now.size() < before.size() ? before.get(now.size()) : null;
            now.add(of(item, item instanceof Number && !item.equals(page.fromJava(old)) ? scalars.get(item) : old));
        }
        return source instanceof Collection && now.equals(before)
                ? source
                : source instanceof Set ? new LinkedHashSet<>(now) : now;
    }
}
