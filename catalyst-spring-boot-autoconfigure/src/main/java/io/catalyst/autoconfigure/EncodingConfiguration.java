package io.catalyst.autoconfigure;

import io.catalyst.internal.http.LifetimeValve;
import io.catalyst.internal.input.CatalystEncodingFilter;
import io.catalyst.internal.input.TomcatLimits;
import io.catalyst.internal.mapping.Ownership;
import io.catalyst.internal.mapping.RouteResolver;
import io.catalyst.internal.mapping.UnportedFilter;
import jakarta.servlet.DispatcherType;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.ServletHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Server;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.jetty.ConfigurableJettyWebServerFactory;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.filter.FormContentFilter;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** The filters, and what actions need of each server. */
@Configuration(proxyBeanMethods = false)
final class EncodingConfiguration {

    /** Boot's own encoding filter stays, so that the application's other endpoints keep what it does for them. */
    @Bean
    @FilterRegistration(
            order = CatalystEncodingFilter.ORDER,
            dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ERROR})
    @ConditionalOnMissingBean(name = "catalystEncodingFilter")
    @ConditionalOnFlag("catalyst.encoding.enabled")
    CatalystEncodingFilter catalystEncodingFilter(ApplicationContext context, CatalystProperties properties) {
        Ownership ownership = ownership(context);
        return new CatalystEncodingFilter(
                unported(context, properties, ownership),
                Settings.input(properties, context.getEnvironment()),
                ownership,
                List.of(context.getBeanNamesForType(FormContentFilter.class, true, false)),
                () -> Optional.of(DispatcherServlet.MULTIPART_RESOLVER_BEAN_NAME)
                        .filter(context::containsBean)
                        .map(name -> context.getBean(name, MultipartResolver.class)));
    }

    @Bean
    @FilterRegistration(order = UnportedFilter.ORDER, dispatcherTypes = DispatcherType.REQUEST)
    @ConditionalOnMissingBean(CatalystEncodingFilter.class)
    UnportedFilter catalystUnportedFilter(ApplicationContext context, CatalystProperties properties) {
        return unported(context, properties, ownership(context));
    }

    private static UnportedFilter unported(
            ApplicationContext context, CatalystProperties properties, Ownership ownership) {
        return new UnportedFilter(
                ownership,
                () -> context.getBean("mvcResourceUrlProvider", ResourceUrlProvider.class),
                Settings.unportedExceptions(properties));
    }

    private static Ownership ownership(ApplicationContext context) {
        return new Ownership(
                context.getBeanProvider(RouteResolver.class), context.getBeanProvider(HandlerMapping.class), () -> {
                    DispatcherServletRegistrationBean servlet = context.getBeanProvider(
                                    DispatcherServletRegistrationBean.class)
                            .getIfUnique();
                    return servlet != null
                            ? servlet.getServletName()
                            : DispatcherServletAutoConfiguration.DEFAULT_DISPATCHER_SERVLET_BEAN_NAME;
                });
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({ConfigurableTomcatWebServerFactory.class, org.apache.catalina.startup.Tomcat.class})
    static final class OnTomcat {

        @Bean
        WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> catalystTomcatCustomizer(
                CatalystProperties properties, Environment environment) {
            TomcatLimits limits = Settings.tomcatLimits(environment);
            return factory -> {
                LifetimeValve.addTo(factory);
                factory.addContextCustomizers(context ->
                        context.addServletContainerInitializer((types, servlets) -> limits.applyTo(servlets), null));
                if (properties.isAllowEncodedSlashes()) {
                    factory.addConnectorCustomizers(connector -> {
                        connector.setEncodedSolidusHandling("passthrough");
                        connector.setEncodedReverseSolidusHandling("passthrough");
                    });
                }
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({ConfigurableJettyWebServerFactory.class, ServletHandler.class})
    static final class OnJetty {

        @Bean
        WebServerFactoryCustomizer<ConfigurableJettyWebServerFactory> catalystJettyCustomizer(
                CatalystProperties properties) {
            return factory -> {
                if (properties.isAllowEncodedSlashes()) {
                    factory.addServerCustomizers(OnJetty::allowEncodedSlashes);
                }
            };
        }

        private static void allowEncodedSlashes(Server server) {
            for (Connector connector : server.getConnectors()) {
                for (HttpConfiguration.ConnectionFactory http :
                        connector.getContainedBeans(HttpConfiguration.ConnectionFactory.class)) {
                    HttpConfiguration config = http.getHttpConfiguration();
                    config.setUriCompliance(config.getUriCompliance()
                            .with(
                                    "catalyst",
                                    UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
                                    UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
                                    UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS));
                }
            }
            server.getDescendants(ServletContextHandler.class)
                    .forEach(context -> context.getServletHandler().setDecodeAmbiguousURIs(true));
        }
    }
}
