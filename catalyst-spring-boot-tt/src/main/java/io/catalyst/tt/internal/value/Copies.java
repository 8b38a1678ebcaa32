package io.catalyst.tt.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One page's copies of the application's collections, and how far it has gone through each. */
public final class Copies {
    private final Page page;
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(2);
    private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>(2);
    private boolean changed;

    Copies(Page page) {
        this.page = page;
    }

    /** Notes that the template is about to change a borrowed list or hash. */
    Copies changing() {
        changed = true;
        return this;
    }

    boolean hasChanges() {
        return changed;
    }

    /** Returns whether a list holds the items of one of the application's objects. */
    public boolean isFromJava(List<?> list) {
        return list instanceof Borrowed || copies.containsValue(list);
    }

    /** Returns the index of the item that {@code next} gives now, and moves on. */
    public int advance(List<?> list) {
        return positions.merge(Page.identityOf(list), 1, Integer::sum) - 1;
    }

    public void rewind(List<?> list) {
        positions.remove(Page.identityOf(list));
    }

    @Nullable
    Object copyOf(Object source) {
        return copies.isEmpty() ? null : copies.get(source);
    }

    /** Returns the page's own list of an object's items, which it reads only once. */
    public List<@Nullable Object> ownList(Object source, Iterable<?> items) {
        List<@Nullable Object> copy = Values.asList(copyOf(source));
        if (copy == null) {
            copy = new ArrayList<>();
            copies.put(source, copy);
            boolean endless =
                    !(source instanceof Collection || source.getClass().isArray());
            try {
                for (Object item : items) {
                    copy.add(page.fromJava(item));
                    if (endless) {
                        Limits.ofList(copy.size());
                    }
                }
            } catch (RuntimeException failure) {
                copies.remove(source);
                throw Failure.from(failure);
            }
        }
        return copy;
    }

    Map<String, @Nullable Object> ownHash(Map<?, ?> source) {
        Map<String, @Nullable Object> copy = Values.asHash(copyOf(source));
        if (copy == null) {
            copy = new LinkedHashMap<>();
            copies.put(source, copy);
            for (Map.Entry<?, ?> entry : source.entrySet()) {
                copy.put(Values.text(page.fromJava(entry.getKey())), page.fromJava(entry.getValue()));
            }
        }
        return copy;
    }
}
