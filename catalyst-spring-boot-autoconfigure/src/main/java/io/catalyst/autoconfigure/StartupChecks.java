package io.catalyst.autoconfigure;

import io.catalyst.Action;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.mapping.ControllerActions;
import io.catalyst.internal.routing.Problem;
import io.catalyst.internal.routing.SetupException;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Runs once all beans exist: reports what is doubtful, then lets the plugins set themselves up. */
record StartupChecks(
        ControllerActions controllers,
        Dispatcher dispatcher,
        ObjectProvider<RequestMappingInfoHandlerMapping> mappings,
        ObjectProvider<ComponentConfigBinder> componentConfig,
        boolean strict,
        boolean slice)
        implements SmartInitializingSingleton {

    private static final Log LOG = LogFactory.getLog("io.catalyst.startup");

    @Override
    public void afterSingletonsInstantiated() {
        List<Problem> warnings = controllers.verify(mappings.stream().toList());
        if (!slice) {
            checkDefaultView();
            componentConfig.ifAvailable(config -> warnings.addAll(config.unused(dispatcher.components())));
        }
        if (strict && !warnings.isEmpty()) {
            throw new SetupException(warnings);
        }
        warnings.forEach(LOG::warn);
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
