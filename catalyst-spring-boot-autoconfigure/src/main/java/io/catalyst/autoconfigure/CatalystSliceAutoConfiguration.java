package io.catalyst.autoconfigure;

import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.scan.LinkControllerRegistrar;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/**
 * Marks a {@code @WebMvcTest} slice, where the properties may name controllers and components that are left out, and
 * gives it the controllers of its links.
 */
@AutoConfiguration(after = CatalystAutoConfiguration.class)
public final class CatalystSliceAutoConfiguration {

    static boolean isActive(ListableBeanFactory beans) {
        return beans.containsBeanDefinition(CatalystSliceAutoConfiguration.class.getName());
    }

    @Bean
    @ConditionalOnBean(ControllerActions.class)
    static LinkControllerRegistrar catalystLinkControllerRegistrar(Environment environment) {
        // No bean has its properties bound this early.
        CatalystProperties properties = new CatalystProperties();
        Binder.get(environment)
                .bind(
                        "catalyst.controllers",
                        Bindable.mapOf(String.class, CatalystProperties.ControllerProperties.class))
                .ifBound(properties.getControllers()::putAll);
        return new LinkControllerRegistrar(environment, Settings.controllers(properties));
    }
}
