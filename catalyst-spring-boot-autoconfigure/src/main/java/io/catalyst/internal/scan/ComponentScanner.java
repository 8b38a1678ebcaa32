package io.catalyst.internal.scan;

import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;

/** Describes the application's beans as components, without creating them. */
public final class ComponentScanner {

    private ComponentScanner() {}

    public static List<Component> scan(ConfigurableListableBeanFactory beans, Map<String, ControllerBean> controllers) {
        List<Component> components = new ArrayList<>();
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            BeanDefinition definition = beans.containsBeanDefinition(name) ? beans.getMergedBeanDefinition(name) : null;
            Class<?> type = beans.getType(name, false);
            // Auto-configurations and the like have dotted names, which nobody looks up and no hint should offer.
            if (type == null
                    || name.startsWith("org.")
                    || ScopedProxyUtils.isScopedTarget(name)
                    || (definition != null && definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE)) {
                continue;
            }
            Supplier<Object> fetch = () -> beans.getBean(name);
            Supplier<Object> bean =
                    definition == null || definition.isSingleton() ? SingletonSupplier.of(fetch) : fetch;
            ControllerBean controller = controllers.get(name);
            if (controller != null) {
                components.add(new Component(controller.names(), controller.type(), bean));
                continue;
            }
            // A lambda has lost the type argument that its @Bean method declares.
            ResolvableType declared = definition == null ? ResolvableType.NONE : definition.getResolvableType();
            boolean generic = declared.hasGenerics() && declared.toClass().isAssignableFrom(type);
            ResolvableType full = generic ? declared : ResolvableType.forClass(type);
            Names names = Names.of(Component.kindOf(full), name, type, beans.getAliases(name));
            components.add(new Component(names, Component.productOf(full), bean));
        }
        return components;
    }
}
