package io.catalyst.tt.internal.value;

import java.lang.reflect.Array;
import java.net.InetAddress;
import java.net.URL;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all the values of one page: whether text is escaped, and the copies of the application's collections.
 */
public final class Page {
    private final boolean escaping;
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(2);
    private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>(2);
    private final Args noArgs = new Args(List.of(), this);

    public Page(boolean escaping) {
        this.escaping = escaping;
    }

    public boolean isEscaping() {
        return escaping;
    }

    public Output output() {
        return new Output(escaping);
    }

    public Args noArgs() {
        return noArgs;
    }

    /**
     * Escapes as the filter {@code html} does. Perl's leaves an apostrophe alone, which would be weaker than no filter.
     */
    public Markup escape(String text) {
        return Markup.of(Markup.escape(text, escaping ? "&#39;" : "'"));
    }

    /** Returns a value of the application's as a template sees it. What it may not reach is undefined. */
    public @Nullable Object fromJava(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Long) {
            return value;
        }
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        }
        if (value instanceof Double || value instanceof Float) {
            return Numbers.ofDouble(value instanceof Double exact ? exact : Double.parseDouble(value.toString()));
        }
        if (value instanceof Boolean truth) {
            return Values.flag(truth);
        }
        if (value instanceof Optional<?> optional) {
            return fromJava(optional.orElse(null));
        }
        if (value instanceof Map<?, ?> map) {
            return new BorrowedMap(map, this);
        }
        if (value instanceof Collection<?> items) {
            return items instanceof List<?> list && list instanceof RandomAccess
                    ? new BorrowedList(list, this)
                    : ownList(items, items);
        }
        if (value.getClass().isArray()) {
            return ownList(
                    value,
                    () -> IntStream.range(0, Array.getLength(value))
                            .mapToObj(i -> Array.get(value, i))
                            .iterator());
        }
        return value instanceof Record ? ifReachable(value) : other(value);
    }

    private @Nullable Object other(Object value) {
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof URL
                || value instanceof Charset
                || value instanceof InetAddress) {
            return value.toString();
        }
        if (value instanceof OptionalInt number) {
            return number.isPresent() ? fromJava(number.getAsInt()) : null;
        }
        if (value instanceof OptionalLong number) {
            return number.isPresent() ? fromJava(number.getAsLong()) : null;
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? fromJava(number.getAsDouble()) : null;
        }
        if (value instanceof AtomicBoolean truth) {
            return Values.flag(truth.get());
        }
        if (value instanceof Stream<?> items) {
            return ownList(
                    items,
                    copyOf(items) != null
                            ? List.of()
                            : items.limit(Limits.ITEMS + 1L).toList());
        }
        return ifReachable(value);
    }

    private static @Nullable Object ifReachable(Object value) {
        return Reach.isValue(value.getClass()) ? value : null;
    }

    /** Returns the object that makes a list or hash the same as another. */
    public static Object identityOf(Object value) {
        return value instanceof Borrowed view ? view.source() : value;
    }

    /** Returns whether a list holds the items of one of the application's objects. */
    public boolean isFromJava(List<?> list) {
        return list instanceof Borrowed || copies.containsValue(list);
    }

    /** Returns the index of the item that {@code next} gives now, and moves on. */
    public int advance(List<?> list) {
        return positions.merge(identityOf(list), 1, Integer::sum) - 1;
    }

    public void rewind(List<?> list) {
        positions.remove(identityOf(list));
    }

    /** Returns a template's value as the application's code gets it. */
    public @Nullable Object toJava(@Nullable Object value) {
        return toJava(value, 0);
    }

    private @Nullable Object toJava(@Nullable Object value, int depth) {
        if (depth > Limits.NESTING) {
            throw Failure.limit("a value for Java is nested more than " + Limits.NESTING + " deep");
        }
        if (value instanceof Borrowed view && copyOf(view.source()) == null) {
            return view.source();
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> items = new ArrayList<>(list.size());
            list.forEach(item -> items.add(toJava(item, depth + 1)));
            return items;
        }
        if (value instanceof Map<?, ?> hash) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            hash.forEach((key, item) -> entries.put(key, toJava(item, depth + 1)));
            return entries;
        }
        return value instanceof Markup markup ? markup.text() : value;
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
                    copy.add(fromJava(item));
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
                copy.put(Values.text(fromJava(entry.getKey())), fromJava(entry.getValue()));
            }
        }
        return copy;
    }
}
