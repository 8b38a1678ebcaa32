package io.catalyst.internal.dispatch;

import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.routing.Signature;
import io.catalyst.internal.text.NearNames;
import io.catalyst.internal.text.Quoted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The application's actions, found by route or by the names that {@code forward} takes. */
public final class ActionRegistry {

    private final RouteTable table;
    private final List<BoundAction> actions;
    private final Map<String, BoundAction> byPath = new HashMap<>();
    private final Map<String, Map<String, BoundAction>> byNamespace = new HashMap<>();
    private final Map<String, Map<String, BoundAction>> byBean = new HashMap<>();
    private final MultiValueMap<Class<?>, BoundAction> byClass = new LinkedMultiValueMap<>();
    private final List<BoundAction> mappings = new ArrayList<>();
    private final int unported;

    /** Takes the code of each action in the order of the table's actions. */
    public ActionRegistry(RouteTable table, List<? extends ActionMethod> code) {
        this.table = table;
        this.actions = table.actions().stream().map(spec -> bind(spec, code)).toList();
        Map<String, Hooks> shared = new HashMap<>();
        for (BoundAction action : actions) {
            action.surroundWith(shared.computeIfAbsent(action.namespace(), namespace -> Hooks.of(namespace, byPath)));
        }
        this.unported = (int) actions.stream().filter(BoundAction::isUnported).count();
    }

    /** Returns how many actions Perl still serves. */
    public int unportedCount() {
        return unported;
    }

    /** Returns whether every action that the route runs is in Java. */
    public boolean isPorted(Route route) {
        return unported == 0 || flowOf(route).stream().noneMatch(BoundAction::isUnported);
    }

    private BoundAction bind(ActionSpec spec, List<? extends ActionMethod> code) {
        BoundAction action = byPath.get(spec.declaration().privatePath());
        if (action == null) {
            List<BoundAction> links = new ArrayList<>();
            for (int i = 0; i < spec.chain().size() - 1; i++) {
                links.add(bind(spec.chain().get(i), code));
            }
            action = new BoundAction(spec, code.get(spec.index()), table.routesOf(spec), links, null);
            byPath.put(action.privatePath(), action);
            byBean.computeIfAbsent(action.code().beanName(), key -> new HashMap<>())
                    .put(action.name(), action);
            byClass.add(action.code().controllerType(), action);
            byNamespace
                    .computeIfAbsent(action.namespace(), key -> new HashMap<>())
                    .put(action.name(), action);
        }
        return action;
    }

    public RouteTable table() {
        return table;
    }

    public List<BoundAction> actions() {
        return actions;
    }

    public BoundAction of(ActionSpec spec) {
        return spec.index() < actions.size() ? actions.get(spec.index()) : mappings.get(spec.index() - actions.size());
    }

    /** Returns the chained mappings. No name finds one, so none is a target. */
    public List<BoundAction> mappings() {
        return Collections.unmodifiableList(mappings);
    }

    /** Returns the routes of the chained mappings' links. */
    public List<Route> mappingRoutes() {
        return mappings.stream()
                .map(each -> Objects.requireNonNull(each.mapped()).route())
                .toList();
    }

    /** Adds a chained mapping at start-up. */
    public BoundAction adopt(
            Declaration declared, Signature signature, ActionMethod code, List<String> patterns, Set<String> methods) {
        Route route = table.below(declared, signature, actions.size() + mappings.size());
        List<BoundAction> links =
                table.linksAbove(declared).stream().map(this::of).toList();
        BoundAction mapping = new BoundAction(
                route.endpoint(), code, List.of(), links, new BoundAction.Mapped(route, patterns, methods));
        mapping.surroundWith(Hooks.of(mapping.namespace(), byPath));
        mappings.add(mapping);
        return mapping;
    }

    /** Returns the begin, the autos and the links of an endpoint. */
    public List<BoundAction> guardsOf(BoundAction endpoint) {
        List<BoundAction> flow = flowOf(endpoint, endpoint.spec().chain());
        return flow.subList(0, flow.lastIndexOf(endpoint));
    }

    /** Returns the actions that a route runs when nothing interrupts it. */
    public List<BoundAction> flowOf(Route route) {
        return flowOf(of(route.endpoint()), route.actions());
    }

    List<BoundAction> flowOf(BoundAction endpoint, List<ActionSpec> chain) {
        Hooks around = endpoint.hooks();
        List<BoundAction> flow = new ArrayList<>();
        Optional.ofNullable(around.begin()).ifPresent(flow::add);
        flow.addAll(around.autos());
        chain.forEach(action -> flow.add(of(action)));
        Optional.ofNullable(around.end()).ifPresent(flow::add);
        return flow;
    }

    public @Nullable BoundAction endOf(BoundAction endpoint) {
        return endpoint.hooks().end();
    }

    /** Returns the action that a target starts with, or null. */
    Targets.@Nullable ToAction find(String namespace, String target) {
        BoundAction exact = target.startsWith("/")
                ? byPath.get(target)
                : byNamespace.getOrDefault(namespace, Map.of()).get(target);
        if (exact != null) {
            return new Targets.ToAction(exact, List.of());
        }
        List<String> segments = PrivatePaths.split(target);
        // Only the target's own segments become args: a mistyped name must not reach an action further up.
        for (int length = segments.size();
                length > 0 && !segments.get(length - 1).equals("..");
                length--) {
            String prefix = (target.startsWith("/") ? "/" : "") + String.join("/", segments.subList(0, length));
            BoundAction action = byPath.get(PrivatePaths.resolve(namespace, prefix));
            if (action != null) {
                return new Targets.ToAction(action, segments.subList(length, segments.size()));
            }
        }
        return null;
    }

    BoundAction require(String namespace, String target) {
        Targets.ToAction found = find(namespace, target);
        if (found == null || !found.extra().isEmpty()) {
            throw unknown(namespace, target);
        }
        return found.action();
    }

    @Nullable
    BoundAction ofBean(String beanName, String name) {
        return byBean.getOrDefault(beanName, Map.of()).get(name);
    }

    /** Of several beans of the class, takes the one in the namespace, else the first. A null name is any. */
    @Nullable
    BoundAction ofClass(Class<?> controller, @Nullable String name, String namespace) {
        return byClass.getOrDefault(controller, List.of()).stream()
                .filter(action -> name == null || action.name().equals(name))
                .min(Comparator.comparing(action -> !action.namespace().equals(namespace)))
                .orElse(null);
    }

    IllegalArgumentException unknown(String namespace, String target) {
        String path = PrivatePaths.resolve(namespace, target);
        return new IllegalArgumentException(
                "There is no action " + Quoted.of(path) + "." + NearNames.hint(path, byPath.keySet()));
    }
}
