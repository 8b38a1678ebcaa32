package io.catalyst.autoconfigure;

import io.catalyst.Action;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.mapping.ControllerActions;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.verify.TargetVerifier;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Runs once all beans exist: reports what is doubtful, then lets the plugins set themselves up. */
record StartupChecks(
        ConfigurableApplicationContext context,
        ControllerActions controllers,
        Dispatcher dispatcher,
        ObjectProvider<RequestMappingInfoHandlerMapping> mappings,
        ObjectProvider<ComponentConfigBinder> componentConfig,
        CatalystProperties properties,
        boolean slice)
        implements SmartInitializingSingleton {

    @Override
    public void afterSingletonsInstantiated() {
        controllers.adviseProxies(properties.getTransactions().getOnDetach() == CatalystProperties.OnDetach.ROLLBACK);
        List<Problem> warnings = controllers.verify(mappings.stream().toList());
        warnings.addAll(TargetVerifier.verify(dispatcher, context, otherCallers(), slice));
        if (!slice) {
            checkView("catalyst.default-view", properties.getDefaultView());
            properties
                    .getViewsByType()
                    .forEach((type, view) -> checkView("catalyst.views-by-type[" + type + "]", view));
            componentConfig.ifAvailable(config -> warnings.addAll(config.unused(dispatcher.components())));
        }
        WarningPolicy.of(properties).apply(warnings);
        List<Action> actions = List.copyOf(controllers.registry().actions());
        dispatcher.plugins().forEach(plugin -> plugin.setup(actions));
    }

    /** Returns the classes, beside the controllers, that are given a context or the routes. */
    private List<Class<?>> otherCallers() {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        Stream<Class<?>> injected = Stream.of(beans.getDependentBeans("catalystRoutes"))
                .filter(beans::containsBean)
                .flatMap(name -> Stream.ofNullable(beans.getType(name)));
        Stream<Class<?>> roles = dispatcher.actions().actions().stream()
                .flatMap(action -> action.code().roles().stream())
                .map(Object::getClass);
        return Stream.of(injected, roles, dispatcher.plugins().stream().<Class<?>>map(Object::getClass))
                .flatMap(types -> types)
                .distinct()
                .<Class<?>>map(ClassUtils::getUserClass)
                .toList();
    }

    private void checkView(String property, String name) {
        try {
            dispatcher.components().named(Component.Kind.VIEW, name);
        } catch (IllegalArgumentException unknown) {
            throw new SetupException(property, "does not name one view", String.valueOf(unknown.getMessage()));
        }
    }
}
