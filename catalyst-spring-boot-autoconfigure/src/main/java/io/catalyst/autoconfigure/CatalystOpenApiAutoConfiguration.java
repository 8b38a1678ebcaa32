package io.catalyst.autoconfigure;

import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.openapi.ActionsProvider;
import io.catalyst.internal.openapi.ChainCustomizer;
import java.util.Optional;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springdoc.core.providers.SpringWebProvider;
import org.springdoc.core.service.AbstractRequestService;
import org.springdoc.core.service.OperationService;
import org.springdoc.webmvc.core.providers.SpringWebMvcProvider;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.accept.ApiVersionStrategy;

/** Shows the actions in springdoc's OpenAPI document. */
@AutoConfiguration(
        after = CatalystAutoConfiguration.class,
        beforeName = "org.springdoc.webmvc.core.configuration.SpringDocWebMvcConfiguration")
@ConditionalOnClass(SpringWebMvcProvider.class)
@ConditionalOnBean(ControllerActions.class)
@ConditionalOnFlag("springdoc.api-docs.enabled")
public final class CatalystOpenApiAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean(SpringWebProvider.class)
    ActionsProvider catalystSpringWebProvider(
            Optional<ApiVersionStrategy> versions, ObjectProvider<ControllerActions> controllers) {
        return new ActionsProvider(
                versions,
                () -> controllers.getObject().registry(),
                () -> controllers.getObject().chained().mappings());
    }

    @Bean
    ChainCustomizer catalystChainCustomizer(ApplicationContext context) {
        return new ChainCustomizer(
                context.getBeanProvider(AbstractRequestService.class),
                context.getBeanProvider(OperationService.class),
                context.getBeanProvider(SpringDocConfigProperties.class));
    }
}
