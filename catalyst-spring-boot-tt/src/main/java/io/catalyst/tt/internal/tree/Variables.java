package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Memory;
import io.catalyst.tt.internal.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variables of a page, or of one INCLUDE or macro, which sees its caller's until it sets its own. */
final class Variables {
    private final Map<String, @Nullable Object> own = new HashMap<>();
    private final Function<String, @Nullable Object> outer;

    Variables(Memory memory, Function<String, @Nullable Object> outer) {
        memory.hold(own);
        this.outer = outer;
    }

    @Nullable
    Object get(String name) {
        Object value = own.get(name);
        return value != null || own.containsKey(name) ? value : outer.apply(name);
    }

    void put(String name, @Nullable Object value) {
        own.put(name, value);
    }

    /** A hash under the key {@code import} gives its entries instead, which the others override. */
    void putAll(Map<String, @Nullable Object> values) {
        Map<String, @Nullable Object> imported = Values.asHash(values.get("import"));
        if (imported != null) {
            own.putAll(imported);
        }
        values.forEach((name, value) -> {
            if (imported == null || !name.equals("import")) {
                own.put(name, value);
            }
        });
    }
}
