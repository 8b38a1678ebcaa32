package io.catalyst.internal.dispatch;

import io.catalyst.internal.routing.Hook;
import io.catalyst.internal.routing.PrivatePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
            begin = find(Hook.BEGIN, level, actions).orElse(begin);
            end = find(Hook.END, level, actions).orElse(end);
            find(Hook.AUTO, level, actions).ifPresent(autos::add);
        }
        return new Hooks(begin, List.copyOf(autos), end);
    }

    private static Optional<BoundAction> find(Hook hook, String namespace, Map<String, BoundAction> actions) {
        return Optional.ofNullable(actions.get(PrivatePaths.join(namespace, hook.actionName())))
                .filter(action -> action.spec().declaration().hook() == hook);
    }
}
