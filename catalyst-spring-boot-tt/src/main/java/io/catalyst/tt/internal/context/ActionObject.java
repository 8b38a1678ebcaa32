package io.catalyst.tt.internal.context;

import io.catalyst.Action;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An action, which prints as its private path without the first slash. */
record ActionObject(Action action) implements TemplateObject {
    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "name" -> action.name();
            case "namespace" -> action.namespace();
            case "reverse" -> toString();
            case "private_path" -> action.privatePath();
            case "attributes" -> args.page().fromJava(action.attributes());
            case "chain" ->
                Values.listOf(Stream.concat(action.links().stream(), Stream.of(action))
                        .map(ActionObject::new)
                        .toArray());
            default -> null;
        };
    }

    @Override
    public String toString() {
        return action.privatePath().substring(1);
    }
}
