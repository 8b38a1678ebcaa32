package io.catalyst.autoconfigure;

import io.catalyst.Action;
import io.catalyst.ComponentConfig;
import io.catalyst.DataHandler;
import io.catalyst.Plugin;
import io.catalyst.Routes;
import io.catalyst.internal.assembly.ComponentConfigBinder;
import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.assembly.JsonViews;
import io.catalyst.internal.chained.ChainedMappingAdapter;
import io.catalyst.internal.chained.LinkValueAdvice;
import io.catalyst.internal.check.AdapterSnapshot;
import io.catalyst.internal.check.StartupChecks;
import io.catalyst.internal.check.WarningPolicy;
import io.catalyst.internal.dispatch.ApplicationRoutes;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Components;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.dispatch.Tracer;
import io.catalyst.internal.dispatch.Transactions;
import io.catalyst.internal.http.FormTree;
import io.catalyst.internal.http.HttpSettings;
import io.catalyst.internal.http.LifetimeListener;
import io.catalyst.internal.invoke.AbortingExceptionResolver;
import io.catalyst.internal.invoke.CatalystHandlerAdapter;
import io.catalyst.internal.invoke.CatalystRuntime;
import io.catalyst.internal.invoke.ClientErrorResponses;
import io.catalyst.internal.invoke.ThrowerExceptionResolver;
import io.catalyst.internal.mapping.CatalystFallbackMapping;
import io.catalyst.internal.mapping.CatalystHandlerMapping;
import io.catalyst.internal.mapping.OtherMappings;
import io.catalyst.internal.mapping.RivalMappings;
import io.catalyst.internal.mapping.RouteResolver;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.observe.DebugScreen;
import io.catalyst.internal.observe.ObservationTracer;
import io.catalyst.internal.text.ValueText;
import io.micrometer.observation.ObservationRegistry;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Import;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import tools.jackson.databind.json.JsonMapper;

/** Adds Catalyst's dispatcher to Spring MVC. */
@AutoConfiguration(after = WebMvcAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnFlag("catalyst.enabled")
@ConditionalOnBean(RequestMappingHandlerAdapter.class)
@EnableConfigurationProperties(CatalystProperties.class)
@Import({ViewConfiguration.class, EncodingConfiguration.class, TransactionConfiguration.class})
public final class CatalystAutoConfiguration {

    @Bean
    static ConfigurationPropertiesBindHandlerAdvisor catalystSpellings() {
        return parent -> new CatalystSpellings(new ModuleKeys(parent));
    }

    @Bean
    @ConditionalOnMissingBean(ComponentConfig.class)
    static ComponentConfigBinder catalystComponentConfig(Environment environment) {
        return new ComponentConfigBinder(environment);
    }

    @Bean
    @DependsOn("catalystAdapterSnapshot")
    MvcSupport catalystMvcSupport(
            ApplicationContext context,
            @Qualifier("requestMappingHandlerAdapter") RequestMappingHandlerAdapter adapter,
            @Qualifier("mvcConversionService") ConversionService conversions) {
        return new MvcSupport(context, adapter, conversions);
    }

    @Bean
    AdapterSnapshot catalystAdapterSnapshot(
            @Qualifier("requestMappingHandlerAdapter") RequestMappingHandlerAdapter adapter) {
        return new AdapterSnapshot(adapter);
    }

    @Bean
    ControllerActions catalystControllerActions(
            ConfigurableListableBeanFactory beans, MvcSupport mvc, CatalystProperties properties) {
        return new ControllerActions(
                beans, mvc, Settings.controllers(properties), CatalystSliceAutoConfiguration.isActive(beans));
    }

    @Bean
    HttpSettings catalystHttpSettings(
            CatalystProperties properties,
            Environment environment,
            @Qualifier("mvcConversionService") ObjectProvider<ConversionService> conversions,
            ObjectProvider<JsonMapper> mapper,
            @Qualifier("mvcContentNegotiationManager") ObjectProvider<ContentNegotiationManager> negotiation,
            ObjectProvider<DataHandler> dataHandlers) {
        JsonMapper json = mapper.getIfUnique(JsonMapper::shared);
        return new HttpSettings(
                Settings.input(properties, environment),
                Settings.contentTypes(properties),
                Settings.fileTypes(negotiation),
                properties.getEncoding().isNegotiate(),
                Settings.sendfile(properties),
                json,
                new FormTree(json),
                new ValueText(SingletonSupplier.of(conversions::getObject)),
                dataHandlers.orderedStream().toList());
    }

    @Bean
    Dispatcher catalystDispatcher(
            ApplicationContext context,
            ControllerActions controllers,
            HttpSettings http,
            CatalystProperties properties) {
        List<Plugin> plugins = new ArrayList<>();
        List<Tracer> tracers = new ArrayList<>(
                context.getBeanProvider(Tracer.class).orderedStream().toList());
        if (properties.isDebug()) {
            DebugScreen screen = new DebugScreen(controllers.registry());
            plugins.add(screen);
            tracers.add(screen);
        }
        context.getBeanProvider(Plugin.class).orderedStream().forEach(plugins::add);
        if (properties.getObservations().isEnabled()) {
            context.getBeanProvider(ObservationRegistry.class)
                    .ifUnique(registry -> tracers.add(new ObservationTracer(registry)));
        }
        List<Component> components = new JsonViews(context, http.mapper())
                .addTo(controllers.components(), new JsonViewSettings(context).of(properties));
        return new Dispatcher(
                controllers.registry(),
                new Components(components, properties.getDefaultView(), properties.getViewsByType(), context),
                List.copyOf(plugins),
                List.copyOf(tracers),
                properties.getTransactions().getScope() == CatalystProperties.TransactionScope.CHAIN
                        ? context.getBeanProvider(Transactions.class).getIfAvailable()
                        : null,
                Settings.forwardDepth(properties),
                http.input().charset(),
                http.texts(),
                controllers.planner().segments(),
                context.getEnvironment());
    }

    @Bean
    @ConditionalOnMissingBean
    Routes catalystRoutes(ObjectProvider<Dispatcher> dispatcher) {
        return new ApplicationRoutes(SingletonSupplier.of(dispatcher::getObject));
    }

    @Bean
    RivalMappings catalystRivalMappings(
            ControllerActions controllers,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping springs) {
        return new RivalMappings(controllers.registry().table(), springs);
    }

    @Bean
    RouteResolver catalystRouteResolver(
            RivalMappings rivals,
            ControllerActions controllers,
            HttpSettings http,
            CatalystProperties properties,
            @Qualifier("mvcContentNegotiationManager") ContentNegotiationManager negotiation) {
        CatalystProperties.TrailingSlash slash = properties.getTrailingSlash();
        return new RouteResolver(
                controllers.registry(),
                http,
                slash == CatalystProperties.TrailingSlash.MATCH,
                slash == CatalystProperties.TrailingSlash.REDIRECT,
                properties.isMatchOptions(),
                negotiation,
                rivals);
    }

    @Bean
    @ConditionalOnMissingBean(name = "catalystHandlerMapping")
    CatalystHandlerMapping catalystHandlerMapping(
            RouteResolver resolver,
            ControllerActions controllers,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping springs,
            @Qualifier("mvcResourceUrlProvider") ResourceUrlProvider resources,
            ApplicationContext context) {
        // Not the bean of this class, which the application may replace.
        CatalystFallbackMapping actions = new CatalystFallbackMapping(
                resolver, controllers.registry(), controllers::crossOrigin, springs, resources);
        actions.setApplicationContext(context);
        return new CatalystHandlerMapping(
                resolver, actions, new OtherMappings(context.getBeanProvider(HandlerMapping.class)));
    }

    @Bean
    @ConditionalOnMissingBean(name = "catalystFallbackMapping")
    CatalystFallbackMapping catalystFallbackMapping(
            RouteResolver resolver,
            ControllerActions controllers,
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping springs,
            @Qualifier("mvcResourceUrlProvider") ResourceUrlProvider resources) {
        return new CatalystFallbackMapping(
                resolver, controllers.registry(), controllers::crossOrigin, springs, resources);
    }

    @Bean
    CatalystRuntime catalystRuntime(
            Dispatcher dispatcher, HttpSettings http, MvcSupport mvc, CatalystProperties properties) {
        return new CatalystRuntime(dispatcher, http, mvc, Settings.writerTimeout(properties));
    }

    @Bean
    @ConditionalOnMissingBean(name = "catalystHandlerAdapter")
    CatalystHandlerAdapter catalystHandlerAdapter(CatalystRuntime runtime) {
        return new CatalystHandlerAdapter(runtime);
    }

    @Bean
    ChainedMappingAdapter catalystChainedMappingAdapter(
            ControllerActions controllers,
            CatalystRuntime runtime,
            RouteResolver resolver,
            ApplicationContext context) {
        return new ChainedMappingAdapter(
                controllers.chained().mappings(), runtime, resolver, context.getBeanProvider(HandlerAdapter.class));
    }

    @Bean
    LifetimeListener catalystRequestListener() {
        return new LifetimeListener();
    }

    @Bean
    static BeanFactoryPostProcessor catalystLinkValues() {
        return LinkValueAdvice::addIfNeeded;
    }

    @Bean
    @ConditionalOnMissingBean(name = "catalystAbortingExceptionResolver")
    AbortingExceptionResolver catalystAbortingExceptionResolver() {
        return new AbortingExceptionResolver();
    }

    @Bean
    ThrowerExceptionResolver catalystThrowerExceptionResolver(
            @Qualifier("handlerExceptionResolver") ObjectProvider<HandlerExceptionResolver> springs,
            @Qualifier("mvcContentNegotiationManager") ContentNegotiationManager negotiation) {
        return new ThrowerExceptionResolver(SingletonSupplier.of(springs::getObject), negotiation);
    }

    @Bean
    @ConditionalOnMissingBean(name = "catalystClientErrorResponses")
    ClientErrorResponses catalystClientErrorResponses() {
        return new ClientErrorResponses();
    }

    @Bean
    SmartInitializingSingleton catalystStartupChecks(
            ConfigurableApplicationContext beans,
            ControllerActions controllers,
            Dispatcher dispatcher,
            MvcSupport mvc,
            AdapterSnapshot adapter,
            CatalystProperties properties) {
        StartupChecks checks = new StartupChecks(
                beans,
                controllers,
                dispatcher,
                mvc,
                Settings.views(properties),
                CatalystSliceAutoConfiguration.isActive(beans));
        return () -> {
            controllers.adviseProxies(
                    properties.getTransactions().getOnDetach() == CatalystProperties.OnDetach.ROLLBACK);
            Transactions transactions = dispatcher.transactions();
            if (transactions != null) {
                transactions.adviseProxies(controllers.registry());
            }
            WarningPolicy policy = Settings.warnings(properties);
            policy.apply(checks.run());
            checks.watch(adapter, policy);
            List<Action> actions = List.copyOf(controllers.registry().actions());
            dispatcher.plugins().forEach(plugin -> plugin.setup(actions));
        };
    }
}
