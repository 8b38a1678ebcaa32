package io.catalyst.internal.assembly;

import io.catalyst.internal.aop.DetachAdvice;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ArgumentPlanner;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.scan.ComponentScanner;
import io.catalyst.internal.scan.ControllerBean;
import io.catalyst.internal.scan.ControllerScanner;
import io.catalyst.internal.scan.ControllerSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.web.cors.CorsConfiguration;

/** The application's controllers, turned into actions and routes at start-up. */
public final class ControllerActions {

    private final ConfigurableListableBeanFactory beans;

    private final Map<Route, CorsConfiguration> crossOrigins = new HashMap<>();

    private final ArgumentPlanner planner;
    private final List<MethodInvoker> invokers;
    private final ActionRegistry registry;
    private final ControllerScanner scanner;
    private final Invokers factory;
    private final MappingAssembly mappings;

    public ControllerActions(
            ConfigurableListableBeanFactory beans,
            MvcSupport mvc,
            Map<String, ControllerSettings> settings,
            boolean slice) {

        this.beans = beans;
        this.scanner = new ControllerScanner(beans, settings, slice);
        Map<String, ActionSource> sources = new HashMap<>();
        scanner.actions().forEach(source -> sources.put(source.declaration().privatePath(), source));
        Function<Declaration, ActionSource> sourceOf =
                action -> Objects.requireNonNull(sources.get(action.privatePath()));
        this.factory = new Invokers(beans, mvc, scanner.actions());
        this.planner = ArgumentPlanner.of(mvc, scanner.actions());
        Map<String, MethodInvoker> planned = new HashMap<>();
        RouteTable table = new RouteTable(
                scanner.actions().stream().map(ActionSource::declaration).toList(), (action, links) -> {
                    List<ActionSource> leading = new ArrayList<>(links.size());
                    for (Declaration link : links) {
                        leading.add(sourceOf.apply(link));
                    }
                    ActionSource source = sourceOf.apply(action);
                    MethodInvoker invoker = factory.ofAction(source, planner.plan(source, leading));
                    planned.put(action.privatePath(), invoker);
                    return invoker.signature();
                });
        this.invokers = table.actions().stream()
                .map(spec ->
                        Objects.requireNonNull(planned.get(spec.declaration().privatePath())))
                .toList();
        this.registry = new ActionRegistry(table, invokers);

        this.mappings = new MappingAssembly(registry, factory, mvc);
        mappings.addAll(scanner.mappings());
        markTakenLinks();
        new ActionErrors(registry, mvc.results()).check();
        table.routes().forEach(this::readCrossOrigin);
    }

    private void markTakenLinks() {
        Set<@Nullable String> taken = invokers.stream()
                .flatMap(invoker -> invoker.binder().handed().stream())
                .map(Argument.Handed::link)
                .collect(Collectors.toSet());
        for (MethodInvoker invoker : invokers) {
            Declaration action = invoker.source().declaration();
            if (action.isLink() && (taken.contains(action.privatePath()) || isTakenByMapping(action.privatePath()))) {
                invoker.markTaken();
            }
        }
    }

    private boolean isTakenByMapping(String link) {
        return registry.mappings().stream()
                .anyMatch(each -> each.code().takes(link, false) || each.code().takes(link, true));
    }

    private void readCrossOrigin(Route route) {
        try {
            CorsConfiguration config = CrossOrigins.of(
                    route,
                    invokers.get(route.endpoint().index()).source(),
                    text -> Objects.requireNonNullElse(beans.resolveEmbeddedValue(text), ""));
            if (config != null) {
                crossOrigins.put(route, config);
            }
        } catch (IllegalArgumentException bad) {
            throw route.endpoint().declaration().fail("has a bad @CrossOrigin: " + bad.getMessage(), "Correct it.");
        }
    }

    public ActionRegistry registry() {
        return registry;
    }

    public MappingAssembly chained() {
        return mappings;
    }

    public ControllerScanner scanned() {
        return scanner;
    }

    public ArgumentPlanner planner() {
        return planner;
    }

    /** Prepares the controllers' proxies for {@code detach}, once the beans exist. */
    public void adviseProxies(boolean detachRollsBack) {
        DetachAdvice.install(beans, factory.controllers(), detachRollsBack);
    }

    /** Returns every bean as a model, view or controller. */
    public List<Component> components() {
        Map<String, ControllerBean> controllers = new HashMap<>();
        invokers.forEach(
                invoker -> controllers.put(invoker.beanName(), invoker.source().controller()));
        return ComponentScanner.scan(beans, controllers);
    }

    public @Nullable CorsConfiguration crossOrigin(Route route) {
        return crossOrigins.get(route);
    }
}
