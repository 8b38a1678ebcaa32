package io.catalyst.tt.internal.method;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The virtual methods of hashes. */
final class HashMethods {
    private static final Map<String, VirtualMethod<Map<String, @Nullable Object>>> ALL = new HashMap<>();

    static {
        ALL.put("item", (hash, args) -> Values.isPrivate(args.text(0, "")) ? null : hash.get(args.text(0, "")));
        ALL.put("hash", (hash, args) -> hash);
        ALL.put("size", (hash, args) -> (long) hash.size());
        ALL.put("empty", (hash, args) -> Values.flag(hash.isEmpty()));
        ALL.put("keys", (hash, args) -> list(hash, "keys"));
        ALL.put("values", (hash, args) -> list(hash, "values"));
        ALL.put("each", (hash, args) -> list(hash, "each"));
        ALL.put("items", (hash, args) -> list(hash, "each"));
        ALL.put("pairs", (hash, args) -> Values.pairs(hash));
        ALL.put("list", (hash, args) -> list(hash, args.text(0, "")));
        ALL.put("exists", (hash, args) -> Values.truth(hash.containsKey(args.text(0, ""))));
        ALL.put("defined", (hash, args) -> Values.truth(args.size() == 0 || hash.get(args.text(0, "")) != null));
        ALL.put("delete", HashMethods::delete);
        ALL.put("import", HashMethods::addEntries);
        ALL.put("sort", (hash, args) -> Sorting.byText(hash.keySet(), key -> Values.text(hash.get(key))));
        ALL.put(
                "nsort",
                (hash, args) -> Sorting.sorted(hash.keySet(), key -> Numbers.toDouble(hash.get(key)), Double::compare));
    }

    private HashMethods() {}

    static @Nullable VirtualMethod<Map<String, @Nullable Object>> named(String name) {
        return ALL.get(name);
    }

    private static List<@Nullable Object> list(Map<String, @Nullable Object> hash, String what) {
        return switch (what) {
            case "keys" -> new ArrayList<>(hash.keySet());
            case "values" -> new ArrayList<>(hash.values());
            case "each" -> {
                List<@Nullable Object> both = new ArrayList<>();
                hash.forEach((key, value) -> Collections.addAll(both, key, value));
                yield both;
            }
            default -> Values.pairs(hash);
        };
    }

    private static Object delete(Map<String, @Nullable Object> hash, Args args) {
        args.values().forEach(key -> hash.remove(Values.text(key)));
        return "";
    }

    private static Object addEntries(Map<String, @Nullable Object> hash, Args args) {
        Map<String, @Nullable Object> other = Values.asHash(args.get(0));
        if (other != null) {
            hash.putAll(new LinkedHashMap<>(other));
        }
        return "";
    }
}
