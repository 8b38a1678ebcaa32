package io.catalyst.tt.internal.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one page within {@link Limits#MEMORY}. It adds up what the page makes, and now and then weighs what the page
 * still holds. A usual page ends before the first weighing.
 */
public final class Memory {
    private static final int BETWEEN_WEIGHINGS = 4_000_000;

    /** The bytes of a small object, or of a place in a hash. */
    private static final int OBJECT = 40;

    /** From this many bytes a value is followed by its identity. */
    private static final int LARGE = 1000;

    private static final int REMEMBERED = 10_000;

    /** The variables, the outputs and the large values of the statements that are running. */
    private final List<Object> held = new ArrayList<>();

    private final Set<Long> counted = new HashSet<>();
    private long made;

    /** Counts a value until it is released. */
    public void hold(Object value) {
        held.add(value);
    }

    /** Returns the mark that releases whatever is held after this. */
    public int mark() {
        return held.size();
    }

    public void release(int mark) {
        while (held.size() > mark) {
            held.remove(held.size() - 1);
        }
    }

    /** Notes a value that may be new. A large one is held until its statement ends. */
    public <T> T made(T value) {
        long bytes = bytes(value);
        if (bytes < LARGE) {
            add(bytes);
        } else {
            hold(value);
            add(isNew(value, bytes) ? bytes : 0);
        }
        return value;
    }

    /**
     * A large value counts again only when it has doubled, or a loop that reads it would weigh the page in each round.
     */
    private boolean isNew(Object value, long bytes) {
        if (counted.size() > REMEMBERED) {
            counted.clear();
        }
        return counted.add(Long.highestOneBit(bytes) << Integer.SIZE | System.identityHashCode(value));
    }

    /** Notes that a statement has run, and has printed so many characters. */
    public void printed(int characters) {
        add(OBJECT + 2L * Math.max(0, characters));
    }

    private void add(long bytes) {
        made += bytes;
        if (made > BETWEEN_WEIGHINGS) {
            made = 0;
            weigh();
        }
    }

    private void weigh() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Collection<?>> open = new ArrayDeque<>(List.of(held));
        long total = 0;
        while (!open.isEmpty()) {
            for (Object value : open.pop()) {
                long bytes = bytes(value);
                if (value instanceof ArrayList<?> list) {
                    if (!seen.add(list)) {
                        continue;
                    }
                    open.push(list);
                    bytes -= (long) OBJECT * list.size(); // Its items are weighed in their turn.
                } else if (value instanceof HashMap<?, ?> hash) {
                    if (!seen.add(hash)) {
                        continue;
                    }
                    open.push(hash.keySet());
                    open.push(hash.values());
                } else if (bytes >= LARGE && !seen.add(value)) {
                    continue;
                }
                total += bytes;
            }
            Limits.ofMemory(total);
        }
    }

    /** A template's own lists and hashes are of these two classes, and those that it borrows are not. */
    private static long bytes(@Nullable Object value) {
        if (value instanceof String text) {
            return OBJECT + 2L * text.length();
        }
        if (value instanceof Markup markup) {
            int text = markup.text().length();
            return OBJECT
                    + 2L
                            * (markup.html().length() == text
                                    ? text
                                    : text + markup.html().length());
        }
        if (value instanceof ArrayList<?> list) {
            return OBJECT * (1L + list.size());
        }
        if (value instanceof HashMap<?, ?> hash) {
            return OBJECT * (3L + hash.size());
        }
        return value instanceof Output output ? 2L * output.size() : OBJECT;
    }
}
