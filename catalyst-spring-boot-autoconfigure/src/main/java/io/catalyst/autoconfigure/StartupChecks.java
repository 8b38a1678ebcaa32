package io.catalyst.autoconfigure;

import io.catalyst.Action;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.mapping.ControllerActions;
import io.catalyst.internal.routing.Problem;
import io.catalyst.internal.routing.SetupException;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Runs once all beans exist: reports what is doubtful, then lets the plugins set themselves up. */
record StartupChecks(
        ControllerActions controllers,
        Dispatcher dispatcher,
        ObjectProvider<RequestMappingInfoHandlerMapping> mappings,
        ObjectProvider<ComponentConfigBinder> componentConfig,
        WarningPolicy policy,
        boolean slice)
        implements SmartInitializingSingleton {

    @Override
    public void afterSingletonsInstantiated() {
        List<Problem> warnings = controllers.verify(mappings.stream().toList());
        if (!slice) {
            checkDefaultView();
            componentConfig.ifAvailable(config -> warnings.addAll(config.unused(dispatcher.components())));
        }
        policy.apply(warnings);
        List<Action> actions = List.copyOf(controllers.registry().actions());
        dispatcher.plugins().forEach(plugin -> plugin.setup(actions));
    }

    private void checkDefaultView() {
        try {
            dispatcher
                    .components()
                    .named(Component.Kind.VIEW, dispatcher.components().defaultView());
        } catch (IllegalArgumentException unknown) {
            throw new SetupException(
                    "catalyst.default-view", "does not name one view", String.valueOf(unknown.getMessage()));
        }
    }
}
