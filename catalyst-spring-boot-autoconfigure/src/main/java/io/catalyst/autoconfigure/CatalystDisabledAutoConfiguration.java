package io.catalyst.autoconfigure;

import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.check.MappingWarnings;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;

/** Stops an application that has turned the dispatcher off, and whose chained mappings would run unguarded. */
@AutoConfiguration(after = CatalystAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnMissingBean(value = ControllerActions.class, search = SearchStrategy.CURRENT)
final class CatalystDisabledAutoConfiguration {
    @Bean
    static BeanFactoryPostProcessor catalystUnguardedMappings() {
        return MappingWarnings::refuseAny;
    }
}
