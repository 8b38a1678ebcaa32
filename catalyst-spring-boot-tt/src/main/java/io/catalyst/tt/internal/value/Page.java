package io.catalyst.tt.internal.value;

import java.lang.reflect.Array;
import java.net.InetAddress;
import java.net.URL;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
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

/** Carries values between the application and one page, and knows whether that page escapes text. */
public final class Page {
    private final boolean escaping;
    private final Copies copies = new Copies(this);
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

    public Copies copies() {
        return copies;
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
                    : copies.ownList(items, items);
        }
        if (value.getClass().isArray()) {
            return copies.ownList(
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
            return copies.ownList(
                    items,
                    copies.copyOf(items) != null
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

    /** Returns a template's value as the application's code gets it. */
    public @Nullable Object toJava(@Nullable Object value) {
        return toJava(value, 0);
    }

    private @Nullable Object toJava(@Nullable Object value, int depth) {
        if (depth > Limits.NESTING) {
            throw Failure.limit("a value for Java is nested more than " + Limits.NESTING + " deep");
        }
        if (value instanceof Borrowed view && copies.copyOf(view.source()) == null) {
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
}
