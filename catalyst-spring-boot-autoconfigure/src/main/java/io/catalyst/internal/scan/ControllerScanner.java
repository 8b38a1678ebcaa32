package io.catalyst.internal.scan;

import io.catalyst.internal.dispatch.Names;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.text.NearNames;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;

/** Finds the actions of the controller beans, without creating the beans. */
public final class ControllerScanner {

    private static final String PREFIX = "catalyst.controllers.";
    private static final String EVERY_ACTION = "*";

    private final PathPlaceholders placeholders;
    private final DeclaredOrder order = new DeclaredOrder();
    private final List<ActionSource> actions = new ArrayList<>();
    private final List<MappingSource> mappings = new ArrayList<>();
    private final List<ScannedController> controllers = new ArrayList<>();
    private final List<Class<?>> otherBeans = new ArrayList<>();

    /** Takes whether the context is a test slice, in which some configured controllers are rightly absent. */
    public ControllerScanner(
            ConfigurableListableBeanFactory beans, Map<String, ControllerSettings> settings, boolean slice) {
        this(beans);
        scanAll(findControllers(beans), settings, slice);
        if (slice) {
            AbsentControllers.requireParents(orphans(), beans, settings);
        }
    }

    private ControllerScanner(ConfigurableListableBeanFactory beans) {
        this.placeholders = new PathPlaceholders(beans);
    }

    private void scanAll(List<ControllerBean> found, Map<String, ControllerSettings> settings, boolean slice) {
        Map<ControllerBean, String> configured = new HashMap<>();
        for (String name : settings.keySet()) {
            ControllerBean controller = named(name, found, slice);
            String twin = controller == null ? null : configured.put(controller, name);
            if (twin != null) {
                throw new SetupException(
                        PREFIX + name, "configures the same controller as " + PREFIX + twin, "Use one name.");
            }
        }
        for (ControllerBean controller : found) {
            String name = configured.getOrDefault(controller, "");
            ControllerSettings own = settings.getOrDefault(name, ControllerSettings.NONE);
            scan(controller.with(own).resolved(placeholders), PREFIX + name + ".actions.", own);
        }
    }

    public List<ActionSource> actions() {
        return actions;
    }

    public List<MappingSource> mappings() {
        return mappings;
    }

    public List<ScannedController> controllers() {
        return controllers;
    }

    /** Returns the classes of the beans that are not controllers. */
    public List<Class<?>> otherBeans() {
        return otherBeans;
    }

    /**
     * Returns the actions and mappings whose parent is in none of the controllers. It starts no factory bean, so a
     * post-processor may ask.
     */
    static List<ActionSource> orphansIn(
            ConfigurableListableBeanFactory beans, Map<String, ControllerSettings> settings) {
        ControllerScanner scanner = new ControllerScanner(beans);
        scanner.scanAll(
                ControllerBean.declaredIn(beans).stream()
                        .filter(each -> !ScopedProxyUtils.isScopedTarget(each.beanName()))
                        .toList(),
                settings,
                true);
        return scanner.orphans();
    }

    private List<ActionSource> orphans() {
        Set<String> known = new HashSet<>(Set.of("/"));
        actions.forEach(action -> known.add(action.declaration().privatePath()));
        return Stream.concat(actions.stream(), mappings.stream().map(MappingSource::source))
                .filter(each -> !known.contains(each.declaration().parentPath()))
                .toList();
    }

    private List<ControllerBean> findControllers(ConfigurableListableBeanFactory beans) {
        List<ControllerBean> found = new ArrayList<>();
        for (String name : beans.getBeanNamesForType(Object.class)) {
            Class<?> type = ScopedProxyUtils.isScopedTarget(name) ? null : typeOf(name, beans);
            if (type != null && AnnotatedElementUtils.hasAnnotation(type, Controller.class)) {
                found.add(ControllerBean.of(name, ClassUtils.getUserClass(type)));
            } else if (type != null) {
                otherBeans.add(ClassUtils.getUserClass(type));
            }
        }
        found.sort(Comparator.comparingInt(ControllerBean::order)
                .thenComparing(controller -> controller.type().getName()));
        return found;
    }

    /** An interface proxy that was made by hand hides its target, whose chained mappings would then run unguarded. */
    private static @Nullable Class<?> typeOf(String name, ConfigurableListableBeanFactory beans) {
        Class<?> type = AutoProxyUtils.determineTargetClass(beans, name);
        if (type == null || !Proxy.isProxyClass(type) || !AnnotatedElementUtils.hasAnnotation(type, Controller.class)) {
            return type;
        }
        Class<?> target = AopProxyUtils.ultimateTargetClass(beans.getBean(name));
        return SpringMappings.chainedIn(target).findAny().isPresent() ? target : type;
    }

    private static @Nullable ControllerBean named(String name, List<ControllerBean> controllers, boolean mayBeAbsent) {
        List<ControllerBean> found = Names.select(name, controllers, ControllerBean::names);
        if (found.size() > 1) {
            throw new SetupException(
                    PREFIX + name,
                    "fits several controllers",
                    "Use a bean name: "
                            + found.stream().map(ControllerBean::beanName).toList() + ".");
        }
        if (found.isEmpty() && !mayBeAbsent) {
            List<String> names =
                    controllers.stream().map(ControllerBean::namespace).toList();
            throw new SetupException(
                    PREFIX + name,
                    "is not a controller",
                    "Use its class name or namespace." + NearNames.hint(name, names));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private void scan(ControllerBean controller, String property, ControllerSettings settings) {
        Map<Method, Map<String, List<String>>> methods = MethodIntrospector.selectMethods(
                controller.type(),
                (MethodIntrospector.MetadataLookup<Map<String, List<String>>>) AttributeReader::ofMethod);
        Map<Method, String> configured = new HashMap<>();
        for (String key : settings.actions().keySet()) {
            if (!key.equals(EVERY_ACTION)) {
                configured.put(methodNamed(property + key, key, methods), key);
            }
        }
        List<Method> mapped = methods.keySet().stream()
                .filter(method -> SpringMappings.isChained(method, controller.type())
                        && !configured.containsKey(method)
                        && methods.getOrDefault(method, Map.of()).keySet().stream()
                                .noneMatch(ActionDeclarer::isForActions))
                .sorted(order.within(controller.type()))
                .toList();
        List<Method> own = methods.keySet().stream()
                .filter(method -> !mapped.contains(method))
                .filter(method -> !methods.getOrDefault(method, Map.of()).isEmpty() || configured.containsKey(method))
                .sorted(order.within(controller.type()))
                .toList();
        int first = actions.size();
        String parent = null;
        Map<String, Object> everyAction = settings.actions().getOrDefault(EVERY_ACTION, Map.of());
        if (!own.isEmpty() || !mapped.isEmpty() || !everyAction.isEmpty()) {
            ActionDeclarer declarer = new ActionDeclarer(controller, placeholders, property + "[*]", everyAction);
            parent = declarer.classParent();
            mapped.forEach(
                    method -> mappings.add(declarer.declareMapping(method, methods.getOrDefault(method, Map.of()))));
            for (Method method : own) {
                Map<String, List<String>> annotated = methods.getOrDefault(method, Map.of());
                String key = configured.get(method);
                ActionSource action = declarer.declare(
                        method,
                        annotated,
                        key == null
                                ? Map.of()
                                : AttributeOverrides.parse(
                                        property + key,
                                        settings.actions().getOrDefault(key, Map.of()),
                                        annotated.keySet()));
                actions.add(action);
            }
        }
        controllers.add(new ScannedController(
                controller, methods.keySet(), List.copyOf(actions.subList(first, actions.size())), parent));
    }

    /** Prefers an action; a plain method becomes one by being configured. */
    private static Method methodNamed(String property, String key, Map<Method, Map<String, List<String>>> methods) {
        return methods.entrySet().stream()
                .filter(each -> NearNames.key(ShortForms.nameOf(each.getKey(), each.getValue()))
                        .equals(NearNames.key(key)))
                .min(Comparator.comparing((Map.Entry<Method, Map<String, List<String>>> each) ->
                                each.getValue().isEmpty())
                        .thenComparing(each -> !ShortForms.nameOf(each.getKey(), each.getValue())
                                .equals(key)))
                .map(Map.Entry::getKey)
                .orElseThrow(() -> new SetupException(
                        property,
                        "is not an action of that controller",
                        "Use the action's name."
                                + NearNames.hint(
                                        key,
                                        methods.keySet().stream()
                                                .map(Method::getName)
                                                .toList())));
    }
}
