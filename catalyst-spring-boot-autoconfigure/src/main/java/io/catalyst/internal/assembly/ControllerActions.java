package io.catalyst.internal.assembly;

import io.catalyst.ActionRole;
import io.catalyst.internal.aop.DetachAdvice;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ArgumentPlanner;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.scan.ComponentScanner;
import io.catalyst.internal.scan.ControllerBean;
import io.catalyst.internal.scan.ControllerScanner;
import io.catalyst.internal.scan.ControllerSettings;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.method.HandlerMethod;

/** The application's controllers, turned into actions and routes at start-up. */
public final class ControllerActions {

    private final ConfigurableListableBeanFactory beans;
    private final Map<String, ActionRole> roles = new HashMap<>();
    private final Map<Route, CorsConfiguration> crossOrigins = new HashMap<>();
    private final Map<String, Supplier<ControllerMethods>> controllerMethods = new HashMap<>();
    private final MvcSupport mvc;
    private final ArgumentPlanner planner;
    private final List<MethodInvoker> invokers;
    private final ActionRegistry registry;
    private final ControllerScanner scanner;

    public ControllerActions(
            ConfigurableListableBeanFactory beans,
            MvcSupport mvc,
            Map<String, ControllerSettings> settings,
            boolean slice) {
        this.mvc = mvc;
        this.beans = beans;
        this.scanner = new ControllerScanner(beans, settings, slice);
        Map<String, ActionSource> sources = new HashMap<>();
        scanner.actions().forEach(source -> sources.put(source.declaration().privatePath(), source));
        Function<Declaration, ActionSource> sourceOf =
                action -> Objects.requireNonNull(sources.get(action.privatePath()));
        this.planner = ArgumentPlanner.of(mvc, scanner.actions());
        Map<String, MethodInvoker> planned = new HashMap<>();
        RouteTable table = new RouteTable(
                scanner.actions().stream().map(ActionSource::declaration).toList(), (action, links) -> {
                    List<ActionSource> leading = new ArrayList<>(links.size());
                    for (Declaration link : links) {
                        leading.add(sourceOf.apply(link));
                    }
                    MethodInvoker invoker = newInvoker(planner, sourceOf.apply(action), leading);
                    planned.put(action.privatePath(), invoker);
                    return invoker.signature();
                });
        this.invokers = table.actions().stream()
                .map(spec ->
                        Objects.requireNonNull(planned.get(spec.declaration().privatePath())))
                .toList();
        this.registry = new ActionRegistry(table, invokers);

        markTakenLinks();
        new ActionErrors(table, invokers, mvc.results()).check();
        table.routes().forEach(this::readCrossOrigin);
    }

    private MethodInvoker newInvoker(ArgumentPlanner planner, ActionSource source, List<ActionSource> links) {
        String bean = source.controller().beanName();
        Supplier<HandlerMethod> handler = () -> new HandlerMethod(bean, beans, mvc.context(), source.method());
        Supplier<ControllerMethods> controller = controllerMethods.computeIfAbsent(
                bean,
                key -> SingletonSupplier.of(
                        () -> mvc.methodsOf(source.controller().type(), this::isAction)));
        List<ActionRole> own = new ArrayList<>(0);
        for (String name : source.declaration().values(Attributes.ACTION_CLASS)) {
            own.add(roles.computeIfAbsent(name, key -> newRole(name, source)));
        }
        return new MethodInvoker(
                source, handler, planner.plan(source, links), own, beans.isSingleton(bean), controller, mvc.texts());
    }

    private void markTakenLinks() {
        Set<@Nullable String> taken = invokers.stream()
                .flatMap(invoker -> invoker.binder().handed().stream())
                .map(Argument.Handed::link)
                .collect(Collectors.toSet());
        for (MethodInvoker invoker : invokers) {
            Declaration action = invoker.source().declaration();
            if (action.isLink() && taken.contains(action.privatePath())) {
                invoker.markTaken();
            }
        }
    }

    private boolean isAction(Method method) {
        return invokers.stream().anyMatch(invoker -> invoker.method().equals(method));
    }

    private ActionRole newRole(String className, ActionSource source) {
        try {
            Class<? extends ActionRole> type = ClassUtils.forName(
                            className, source.controller().type().getClassLoader())
                    .asSubclass(ActionRole.class);
            if (Modifier.isAbstract(type.getModifiers())) {
                return beans.getBean(type);
            }
            // A bean of a named subclass is another role, and must not stand in for this one.
            return beans.getBeanProvider(type).stream(ObjectProvider.UNFILTERED)
                    .filter(bean -> isExactly(type, AopUtils.getTargetClass(bean)))
                    .<ActionRole>map(type::cast)
                    .findFirst()
                    .orElseGet(() -> beans.createBean(type));
        } catch (ClassNotFoundException | ClassCastException wrong) {
            throw source.declaration()
                    .fail(
                            "has the action class \"" + className + "\"",
                            "Give the full name of a class that implements ActionRole.");
        }
    }

    private static boolean isExactly(Class<?> type, Class<?> actual) {
        return type == (actual.isAnonymousClass() ? actual.getSuperclass() : actual);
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

    public ControllerScanner scanned() {
        return scanner;
    }

    public ArgumentPlanner planner() {
        return planner;
    }

    /** Prepares the controllers' proxies for {@code detach}, once the beans exist. */
    public void adviseProxies(boolean detachRollsBack) {
        DetachAdvice.install(beans, controllerMethods.keySet(), detachRollsBack);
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
