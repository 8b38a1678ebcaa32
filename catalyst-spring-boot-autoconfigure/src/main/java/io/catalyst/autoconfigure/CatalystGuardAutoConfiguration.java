package io.catalyst.autoconfigure;

import io.catalyst.internal.check.MappingWarnings;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.ContextRefreshedEvent;

/**
 * Stops chained mappings that would run unguarded: with the dispatcher off, or in a child context. It has no off
 * switch.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
final class CatalystGuardAutoConfiguration {

    /** Asks once the beans exist, since a declared type may hide a controller, and before the server starts. */
    @Bean
    static SmartInitializingSingleton catalystUnguardedMappings(ConfigurableListableBeanFactory beans) {
        return () -> MappingWarnings.requireDispatcher(beans);
    }

    @Bean
    static ApplicationListener<ContextRefreshedEvent> catalystUnguardedChildren() {
        return event -> {
            if (event.getApplicationContext() instanceof ConfigurableApplicationContext context) {
                MappingWarnings.requireDispatcher(context.getBeanFactory());
            }
        };
    }
}
