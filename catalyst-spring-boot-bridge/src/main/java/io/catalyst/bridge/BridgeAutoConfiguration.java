package io.catalyst.bridge;

import jakarta.servlet.DispatcherType;
import java.util.EnumSet;
import java.util.stream.Stream;
import org.springframework.aot.hint.annotation.RegisterReflectionForBinding;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Makes the user, the session and the flash those of the Perl application at {@code catalyst.bridge.url}. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Conditional(BridgeAutoConfiguration.OnUrlOrSecret.class)
@EnableConfigurationProperties(BridgeProperties.class)
@RegisterReflectionForBinding(Answer.class)
public final class BridgeAutoConfiguration {

    @Bean
    FilterRegistrationBean<BridgeFilter> catalystBridgeFilter(BridgeProperties properties, Environment environment) {
        FilterRegistrationBean<BridgeFilter> registration =
                new FilterRegistrationBean<>(new BridgeFilter(BridgeSettings.client(properties, environment)));
        registration.setOrder(BridgeFilter.ORDER);
        registration.setDispatcherTypes(EnumSet.complementOf(EnumSet.of(DispatcherType.INCLUDE)));
        return registration;
    }

    @Bean
    MappedInterceptor catalystBridgeFlashInterceptor() {
        return new MappedInterceptor(null, new FlashInterceptor());
    }

    @Bean
    static MvcAdjustments catalystBridgeMvcAdjustments() {
        return new MvcAdjustments();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({HttpSecurity.class, SecurityFilterChain.class})
    static class SecurityConfiguration {

        @Bean
        Customizer<HttpSecurity> catalystBridgeSecurity() {
            return BridgeSecurity::addTo;
        }
    }

    /** One without the other is a mistake, which start-up then names. */
    static final class OnUrlOrSecret extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            boolean set = Stream.of(".url", ".secret")
                    .anyMatch(key -> context.getEnvironment().containsProperty(BridgeProperties.PREFIX + key));
            return new ConditionOutcome(
                    set, "catalyst.bridge.url or catalyst.bridge.secret is " + (set ? "set" : "not set"));
        }
    }
}
