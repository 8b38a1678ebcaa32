package io.catalyst.internal.dispatch;

import io.catalyst.internal.routing.PrivatePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in actions that surround the endpoints of a namespace. */
record Hooks(
        @Nullable BoundAction begin,
        List<BoundAction> autos,
        @Nullable BoundAction end) {

    static final Hooks NONE = new Hooks(null, List.of(), null);

    static Hooks of(String namespace, Map<String, BoundAction> actions) {
        BoundAction begin = null;
        BoundAction end = null;
        List<BoundAction> autos = new ArrayList<>();
        for (String level : PrivatePaths.lineage(namespace)) {
            begin = actions.getOrDefault(PrivatePaths.join(level, "begin"), begin);
            end = actions.getOrDefault(PrivatePaths.join(level, "end"), end);
            BoundAction auto = actions.get(PrivatePaths.join(level, "auto"));
            if (auto != null) {
                autos.add(auto);
            }
        }
        return new Hooks(begin, List.copyOf(autos), end);
    }
}
