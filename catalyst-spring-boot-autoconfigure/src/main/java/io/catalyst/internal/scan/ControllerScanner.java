package io.catalyst.internal.scan;

import io.catalyst.internal.dispatch.Names;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Problem;
import io.catalyst.internal.routing.SetupException;
import io.catalyst.internal.text.NearNames;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    private final DeclaredOrder order = new DeclaredOrder();
    private final List<ActionSource> actions = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** Takes whether the context is a test slice, in which some configured controllers are rightly absent. */
    public ControllerScanner(
            ConfigurableListableBeanFactory beans, Map<String, ControllerSettings> settings, boolean slice) {
        List<ControllerBean> controllers = findControllers(beans);
        Map<ControllerBean, String> configured = new HashMap<>();
        for (String name : settings.keySet()) {
            ControllerBean controller = named(name, controllers, slice);
            String twin = controller == null ? null : configured.put(controller, name);
            if (twin != null) {
                throw new SetupException(
                        PREFIX + name, "configures the same controller as " + PREFIX + twin, "Use one name.");
            }
        }
        for (ControllerBean controller : controllers) {
            String name = configured.getOrDefault(controller, "");
            ControllerSettings own = settings.getOrDefault(name, ControllerSettings.NONE);
            scan(controller.with(own), PREFIX + name + ".actions.", own);
        }
    }

    public List<ActionSource> actions() {
        return actions;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    private List<ControllerBean> findControllers(ConfigurableListableBeanFactory beans) {
        List<ControllerBean> controllers = new ArrayList<>();
        for (String name : beans.getBeanNamesForType(Object.class)) {
            Class<?> type =
                    ScopedProxyUtils.isScopedTarget(name) ? null : AutoProxyUtils.determineTargetClass(beans, name);
            if (type != null && AnnotatedElementUtils.hasAnnotation(type, Controller.class)) {
                controllers.add(ControllerBean.of(name, ClassUtils.getUserClass(type)));
            } else if (type != null) {
                StrayAnnotations.inOtherBean(ClassUtils.getUserClass(type)).ifPresent(warnings::add);
            }
        }
        controllers.sort(Comparator.comparing(controller -> controller.type().getName()));
        return controllers;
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
        List<Method> own = methods.keySet().stream()
                .filter(method -> !methods.getOrDefault(method, Map.of()).isEmpty() || configured.containsKey(method))
                .sorted(order.within(controller.type()))
                .toList();
        Map<String, List<String>> shared = own.isEmpty() ? Map.of() : AttributeReader.ofController(controller.type());
        Map<String, @Nullable List<String>> defaults = AttributeOverrides.parse(
                property + "[*]", settings.actions().getOrDefault(EVERY_ACTION, Map.of()), shared.keySet());
        int first = actions.size();
        for (Method method : own) {
            Map<String, List<String>> attributes = new LinkedHashMap<>(methods.getOrDefault(method, Map.of()));
            String name = nameOf(method, attributes);
            attributes.remove(AttributeReader.ACTION_NAME);
            String key = configured.get(method);
            if (key != null) {
                AttributeOverrides.parse(
                                property + key, settings.actions().getOrDefault(key, Map.of()), attributes.keySet())
                        .forEach((attribute, values) -> attributes.compute(attribute, (unused, old) -> values));
            }
            // As in Catalyst, the settings for every action are defaults, and pass over private actions.
            defaults.forEach((attribute, values) -> {
                if (values != null && !attributes.containsKey(Attributes.PRIVATE)) {
                    attributes.putIfAbsent(attribute, values);
                }
            });
            shared.forEach((attribute, values) -> attributes.merge(
                    attribute,
                    values,
                    (inner, outer) -> attribute.equals(Attributes.ACTION_CLASS)
                            ? Stream.concat(outer.stream(), inner.stream())
                                    .distinct()
                                    .toList()
                            : inner));
            add(controller, method, name, attributes);
        }
        warnings.addAll(StrayAnnotations.inController(controller, methods.keySet(), own));
        warnings.addAll(StrayAnnotations.onActions(actions.subList(first, actions.size()), methods.keySet()));
    }

    private static String nameOf(Method method, Map<String, List<String>> attributes) {
        return attributes
                .getOrDefault(AttributeReader.ACTION_NAME, List.of(method.getName()))
                .get(0);
    }

    /** Prefers an action; a plain method becomes one by being configured. */
    private static Method methodNamed(String property, String key, Map<Method, Map<String, List<String>>> methods) {
        return methods.entrySet().stream()
                .filter(each ->
                        NearNames.key(nameOf(each.getKey(), each.getValue())).equals(NearNames.key(key)))
                .min(Comparator.comparing((Map.Entry<Method, Map<String, List<String>>> each) ->
                                each.getValue().isEmpty())
                        .thenComparing(
                                each -> !nameOf(each.getKey(), each.getValue()).equals(key)))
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

    private void add(ControllerBean controller, Method method, String name, Map<String, List<String>> attributes) {
        attributes.replaceAll((attribute, values) -> List.copyOf(values));
        Declaration declaration = new Declaration(
                controller.origin(method),
                controller.namespace(),
                controller.pathPrefix(),
                name,
                Collections.unmodifiableMap(attributes));
        if (name.isEmpty() || name.contains("/") || name.startsWith(".")) {
            throw declaration.fail(
                    "has the @ActionName \"" + name + "\"", "Give a name with no slash and no leading dot.");
        }
        if (Modifier.isStatic(method.getModifiers())) {
            throw declaration.fail("is static", "Make it an instance method.");
        }
        actions.add(new ActionSource(controller, method, declaration));
    }
}
