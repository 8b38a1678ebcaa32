package io.catalyst.internal.dispatch;

import io.catalyst.View;
import io.catalyst.internal.text.NearNames;
import io.catalyst.internal.text.Quoted;
import java.lang.reflect.Modifier;
import java.util.List;
import org.springframework.util.ClassUtils;

/** Says what a name stands for. A request and the check at start-up both ask here, so they cannot disagree. */
public record Targets(ActionRegistry actions, Components components) {

    /** What can be forwarded to. */
    public sealed interface Target {}

    /** An action, and the segments of the target that followed its name. */
    public record ToAction(BoundAction action, List<String> extra) implements Target {}

    /** A method of a component that is not an action. */
    public record ToMethod(Component component, String method) implements Target {}

    /** A target that exists, but would run an action that Perl still serves. */
    public static final class UnportedException extends IllegalArgumentException {

        private static final long serialVersionUID = 1L;

        UnportedException(BoundAction action) {
            super(action + " is @Unported, so Java cannot run it. Port it first.");
        }
    }

    private static ToAction ported(ToAction target) {
        if (target.action().isUnported()) {
            throw new UnportedException(target.action());
        }
        return target;
    }

    public Target forForward(String namespace, String target) {
        if (target.contains("::") && target.indexOf('/') < 0) {
            return of(components.named(null, target), Component.PROCESS);
        }
        ToAction found = actions.find(namespace, target);
        if (found != null) {
            return ported(found);
        }
        Component component = components.processor(target);
        if (component == null) {
            throw actions.unknown(namespace, target);
        }
        return of(component, Component.PROCESS);
    }

    public Target of(Component component, String method) {
        BoundAction action =
                component.kind() == Component.Kind.CONTROLLER ? actions.ofBean(component.beanName(), method) : null;
        return action != null ? ported(new ToAction(action, List.of())) : new ToMethod(component, method);
    }

    /** Throws if the component's type rules the method out. What a bean of an open type really is shows only later. */
    public void requireMethod(ToMethod target) {
        Class<?> type = target.component().type();
        boolean view = View.class.isAssignableFrom(type) && target.method().equals(Component.PROCESS);
        if (!view && type != Object.class && !Modifier.isAbstract(type.getModifiers())) {
            ComponentMethods.require(type, target.method());
        }
    }

    public ToAction forVisit(String namespace, String target) {
        ToAction found = actions.find(namespace, target);
        if (found == null) {
            throw actions.unknown(namespace, target);
        }
        if (actions.unportedCount() > 0) {
            actions.flowOf(found.action(), found.action().spec().chain())
                    .forEach(each -> ported(new ToAction(each, List.of())));
        }
        return found;
    }

    /** As in Catalyst, a path without a leading slash starts at the root. Only if nothing is there is it relative. */
    public BoundAction forLink(String namespace, String target) {
        String path = Links.withoutFragment(target);
        ToAction fromRoot = path.startsWith(".") ? null : actions.find("", path);
        return fromRoot != null && fromRoot.extra().isEmpty() ? fromRoot.action() : actions.require(namespace, path);
    }

    public BoundAction named(String namespace, String target) {
        return actions.require(namespace, target);
    }

    public BoundAction ofClass(Class<?> controller, String name, String namespace) {
        BoundAction action =
                actions.ofClass(ClassUtils.getUserClass(controller), name.contains("/") ? null : name, namespace);
        if (action != null && name.contains("/")) {
            return actions.require(action.namespace(), name);
        }
        if (action == null) {
            List<String> names = actions.actions().stream()
                    .filter(each -> each.code().controllerType() == controller)
                    .map(BoundAction::name)
                    .toList();
            throw new IllegalArgumentException(controller.getSimpleName() + " has no action " + Quoted.of(name) + "."
                    + NearNames.hint(name, names));
        }
        return action;
    }
}
