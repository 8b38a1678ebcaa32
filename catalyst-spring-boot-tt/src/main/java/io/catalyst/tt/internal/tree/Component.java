package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.TemplateObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables {@code template} and {@code component}. The file is null for a block, which is no one's caller. */
record Component(
        String name, @Nullable Template file, @Nullable Component caller, Sources sources) implements TemplateObject {
    @Override
    public @Nullable Object get(String key, Args args) {
        Object meta = file == null ? null : file.meta().get(key);
        return meta != null
                ? meta
                : switch (key) {
                    case "name" -> name;
                    case "modtime" -> file == null ? null : sources.modified(name);
                    case "caller" -> caller == null || caller.file == null ? null : caller.name;
                    case "callers" -> caller == null || caller.file == null ? null : callers();
                    default -> null;
                };
    }

    private List<@Nullable Object> callers() {
        List<@Nullable Object> names = new ArrayList<>();
        for (Component each = caller; each != null && each.file != null; each = each.caller) {
            names.add(0, each.name);
        }
        return names;
    }

    @Override
    public String toString() {
        return name;
    }
}
