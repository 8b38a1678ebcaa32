package io.catalyst.tt.internal.context;

import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.TemplateObject;
import org.jspecify.annotations.Nullable;

/** A controller, as far as links need it. */
record ControllerObject(Dispatcher dispatcher, String namespace) implements TemplateObject {
    static ControllerObject named(String name, Dispatcher dispatcher) {
        String bean =
                dispatcher.components().named(Component.Kind.CONTROLLER, name).beanName();
        return dispatcher.actions().actions().stream()
                .filter(action -> action.code().beanName().equals(bean))
                .map(action -> new ControllerObject(dispatcher, action.namespace()))
                .findFirst()
                .orElseThrow(() -> Failure.of("the controller " + name + " has no actions"));
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "action_for" -> actionFor(args.text(0, ""));
            case "action_namespace" -> namespace;
            default -> null;
        };
    }

    /** As in Catalyst, a template may ask whether there is such an action. */
    private @Nullable ActionObject actionFor(String name) {
        try {
            return new ActionObject(dispatcher.targets().named(namespace, name));
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    @Override
    public String toString() {
        return namespace;
    }
}
