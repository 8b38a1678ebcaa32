package io.catalyst.autoconfigure;

import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.chained.ChainedMapping;
import io.catalyst.internal.mapping.RouteResolver;
import io.catalyst.internal.observe.CatalystEndpoint;
import io.catalyst.internal.observe.RouteDescriptions;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.web.mappings.MappingDescriptionProvider;
import org.springframework.boot.actuate.web.mappings.MappingsEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Shows the routes in Actuator. */
@AutoConfiguration(after = CatalystAutoConfiguration.class)
@ConditionalOnClass({Endpoint.class, ConditionalOnAvailableEndpoint.class})
@ConditionalOnBean(ControllerActions.class)
public final class CatalystActuatorAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean(name = "catalystEndpoint")
    @ConditionalOnAvailableEndpoint
    CatalystEndpoint catalystEndpoint(
            ControllerActions controllers,
            RouteResolver resolver,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping springs) {
        return new CatalystEndpoint(descriptions(controllers, springs), resolver);
    }

    @Bean
    @ConditionalOnMissingBean(name = "catalystMappingDescriptions")
    @ConditionalOnAvailableEndpoint(MappingsEndpoint.class)
    MappingDescriptionProvider catalystMappingDescriptions(
            ControllerActions controllers,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping springs) {
        return new MappingDescriptionProvider() {
            @Override
            public String getMappingName() {
                return "catalyst";
            }

            @Override
            public Object describeMappings(ApplicationContext context) {
                return descriptions(controllers, springs).all();
            }
        };
    }

    private static RouteDescriptions descriptions(ControllerActions controllers, RequestMappingHandlerMapping springs) {
        return new RouteDescriptions(controllers.registry(), springs, handler -> {
            ChainedMapping mapping = controllers.chained().mappings().of(handler);
            return mapping == null ? null : mapping.endpoint();
        });
    }
}
