package io.catalyst.tt.internal.method;

import io.catalyst.tt.internal.member.JavaMembers;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and sets {@code target.key}. */
public final class Dot {
    private Dot() {}

    /** Returns null for undefined. A key that is a list takes a slice. */
    public static @Nullable Object get(Object target, Object key, Args args) {
        String name = Values.text(key);
        if (Values.isPrivate(name)) {
            return null;
        }
        if (Values.isScalar(target)) {
            return ofScalar(target, name, args);
        }
        Map<String, @Nullable Object> hash = Values.asHash(target);
        if (hash != null) {
            return ofHash(hash, key, name, args);
        }
        List<@Nullable Object> list = Values.asList(target);
        if (list != null) {
            return ofList(list, key, name, args);
        }
        if (target instanceof TemplateObject object) {
            return object.get(name, args);
        }
        return ofJava(target, key, name, args);
    }

    private static @Nullable Object ofJava(Object target, Object key, String name, Args args) {
        Object value = JavaMembers.get(target, name, args);
        if (!JavaMembers.ABSENT.equals(value)) {
            return value;
        }
        Object seen = args.page().fromJava(target);
        if (seen instanceof Iterable<?> items) {
            return ofList(args.page().copies().ownList(items, items), key, name, args);
        }
        return seen == null ? null : ofScalar(seen, name, args);
    }

    /** Returns a value, or what it gives if it is code. */
    public static @Nullable Object called(@Nullable Object value, Args args) {
        return value instanceof Code code ? code.call(args) : value;
    }

    /** Applies a method of text, or one of a list with this one item. */
    public static @Nullable Object ofScalar(Object value, String name, Args args) {
        VirtualMethod<Object> method = TextMethods.named(name);
        return method != null ? method.apply(value, args) : asOnlyItem(value, name, args);
    }

    private static @Nullable Object ofHash(Map<String, @Nullable Object> hash, Object key, String name, Args args) {
        Object value = hash.get(name);
        if (value != null) {
            return called(value, args);
        }
        VirtualMethod<Map<String, @Nullable Object>> method = HashMethods.named(name);
        if (method != null) {
            return method.apply(hash, args);
        }
        return key instanceof List<?> keys
                ? slice(keys, each -> hash.get(Values.text(each)))
                : asOnlyItem(hash, name, args);
    }

    private static @Nullable Object ofList(List<@Nullable Object> list, Object key, String name, Args args) {
        VirtualMethod<List<@Nullable Object>> method = ListMethods.named(name);
        if (method != null) {
            return method.apply(list, args);
        }
        if (IterableMethods.has(name) && args.page().copies().isFromJava(list)) {
            return IterableMethods.apply(list, name, args.page());
        }
        if (key instanceof List<?> keys) {
            return slice(keys, each -> ListMethods.item(list, Numbers.toInt(each)));
        }
        return Numbers.looksLikeOne(key) ? called(ListMethods.item(list, Numbers.toInt(key)), args) : null;
    }

    private static @Nullable Object asOnlyItem(Object value, String name, Args args) {
        VirtualMethod<List<@Nullable Object>> method = ListMethods.named(name);
        return method == null ? null : method.apply(Values.listOf(value), args);
    }

    private static List<@Nullable Object> slice(List<?> keys, Function<@Nullable Object, @Nullable Object> lookup) {
        List<@Nullable Object> items = new ArrayList<>();
        keys.forEach(key -> items.add(lookup.apply(key)));
        return items;
    }

    /** As {@link #get}, on the way to an assignment: a key that a hash lacks gets a new hash. */
    public static @Nullable Object getOrCreate(Object target, Object key, Args args) {
        Map<String, @Nullable Object> hash = Values.asHash(target);
        String name = Values.text(key);
        if (hash != null && !Values.isPrivate(name) && hash.get(name) == null) {
            hash.put(name, new LinkedHashMap<>());
        }
        return Values.isScalar(target) ? null : get(target, key, args);
    }

    /** Sets a key, an index or a property. As in Perl, an assignment that has no place does nothing. */
    public static void set(Object target, Object key, @Nullable Object value, Page page) {
        String name = Values.text(key);
        Map<String, @Nullable Object> hash = Values.asHash(target);
        List<@Nullable Object> list = Values.asList(target);
        if (Values.isPrivate(name) || Values.isScalar(target)) {
            return;
        }
        if (hash != null) {
            hash.put(name, value);
        } else if (list != null) {
            if (Numbers.looksLikeOne(key)) {
                ListMethods.put(list, Numbers.toInt(key), value);
            }
        } else if (target instanceof TemplateObject object) {
            object.set(name, value, page);
        } else {
            JavaMembers.set(target, name, value, page);
        }
    }

    /** Returns what FOREACH goes through. */
    public static List<@Nullable Object> items(@Nullable Object value, Page page) {
        List<@Nullable Object> list = Values.asList(value);
        if (list != null) {
            return list;
        }
        Map<String, @Nullable Object> hash = Values.asHash(value);
        if (hash != null) {
            return Values.pairs(hash);
        }
        if (value instanceof TemplateObject object) {
            return object.items();
        }
        if (value instanceof Iterable<?> items) {
            return page.copies().ownList(value, items);
        }
        return Values.isTrue(value) ? Values.listOf(value) : List.of();
    }
}
