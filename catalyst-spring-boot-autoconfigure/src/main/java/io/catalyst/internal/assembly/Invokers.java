package io.catalyst.internal.assembly;

import io.catalyst.ActionRole;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.MappingPlanner;
import io.catalyst.internal.chained.MappingInvoker;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.scan.ControllerBean;
import io.catalyst.internal.scan.SpringMappings;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;

/**
 * Makes the code of actions and chained mappings, which share roles and what Spring applies around their controller.
 */
final class Invokers {
    private final ConfigurableListableBeanFactory beans;
    private final MvcSupport mvc;
    private final Set<Method> actions;
    private final Map<String, ActionRole> roles = new HashMap<>();
    private final Map<String, Supplier<ControllerMethods>> controllers = new HashMap<>();

    Invokers(ConfigurableListableBeanFactory beans, MvcSupport mvc, List<ActionSource> actions) {
        this.beans = beans;
        this.mvc = mvc;
        this.actions = actions.stream().map(ActionSource::method).collect(Collectors.toSet());
    }

    /** Returns the names of the beans that have an action or a chained mapping. */
    Set<String> controllers() {
        return controllers.keySet();
    }

    MethodInvoker ofAction(ActionSource source, List<Argument> plan) {
        return new MethodInvoker(
                source,
                handlerOf(source),
                plan,
                rolesOf(source),
                beans.isSingleton(source.controller().beanName()),
                controllerOf(source),
                mvc.texts());
    }

    MappingInvoker ofMapping(ActionSource source, MappingPlanner planner) {
        Map<Method, List<Argument>> plans = new HashMap<>(Map.of(source.method(), planner.plan(source)));
        for (ControllerMethods.Entry model : controllerOf(source).get().models()) {
            ControllerBean owner = model.advice() == null
                    ? source.controller()
                    : source.controller()
                            .standingFor(Objects.requireNonNull(model.advice().getBeanType()));
            plans.put(model.method(), planner.plan(SpringMappings.declare(owner, model.method(), Map.of())));
        }
        return new MappingInvoker(
                source,
                handlerOf(source),
                plans,
                rolesOf(source),
                beans.isSingleton(source.controller().beanName()),
                controllerOf(source),
                mvc.texts());
    }

    private Supplier<HandlerMethod> handlerOf(ActionSource source) {
        return () -> new HandlerMethod(source.controller().beanName(), beans, mvc.context(), source.method());
    }

    private Supplier<ControllerMethods> controllerOf(ActionSource source) {
        return controllers.computeIfAbsent(
                source.controller().beanName(),
                key -> SingletonSupplier.of(
                        () -> mvc.methodsOf(source.controller().type(), actions::contains)));
    }

    private List<ActionRole> rolesOf(ActionSource source) {
        List<ActionRole> own = new ArrayList<>(0);
        for (String name : source.declaration().values(Attributes.ACTION_CLASS)) {
            own.add(roles.computeIfAbsent(name, key -> newRole(name, source)));
        }
        return own;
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
}
