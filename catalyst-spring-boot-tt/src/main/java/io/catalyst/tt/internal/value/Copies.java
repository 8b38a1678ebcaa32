package io.catalyst.tt.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page's copies of the application's collections, and how far it has gone through each. */
public final class Copies {
    private final Page page;
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(2);
    private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>(2);
    private final IdentityHashMap<Object, Object> changedHashes = new IdentityHashMap<>(2);

    Copies(Page page) {
        this.page = page;
    }

    /** A copy that knows whether the template has changed it. */
    @SuppressWarnings("serial") // It never leaves the page.
    private static final class OwnList extends ArrayList<@Nullable Object> {
        private int whenFilled;

        @Override
        public @Nullable Object set(int index, @Nullable Object item) {
            whenFilled = -1;
            return super.set(index, item);
        }

        void filled() {
            whenFilled = modCount;
        }

        boolean isChanged() {
            return whenFilled != modCount;
        }
    }

    /** Returns whether the template has changed a list or a hash of the application's, or one within it. */
    boolean isChanged(Object source) {
        return !copies.isEmpty() && isChanged(source, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private boolean isChanged(@Nullable Object source, Set<Object> seen) {
        Object copy = copies.get(source);
        if (changedHashes.containsKey(source) || (copy instanceof OwnList list && list.isChanged())) {
            return true;
        }
        // Any other collection has a copy once it has been read, and may be a lazy one until then.
        Collection<?> within = source instanceof Map<?, ?> map
                ? map.values()
                : source instanceof Collection<?> items && (copy != null || source instanceof RandomAccess)
                        ? items
                        : List.of();
        return !within.isEmpty()
                && seen.add(source)
                && Stream.of(within.toArray()).anyMatch(item -> isChanged(item, seen));
    }

    Map<String, @Nullable Object> hashToChange(Map<?, ?> source) {
        changedHashes.put(source, source);
        return ownHash(source);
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
            OwnList fresh = new OwnList();
            copy = fresh;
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
            fresh.filled();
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
