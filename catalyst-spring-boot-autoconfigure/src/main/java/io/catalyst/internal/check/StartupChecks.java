package io.catalyst.internal.check;

import io.catalyst.internal.assembly.ComponentConfigBinder;
import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.RouteWarnings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Every check that waits until the beans exist.
 *
 * @param views the name that each property gives to a view
 * @param slice whether controllers and components may rightly be absent
 */
public record StartupChecks(
        ConfigurableApplicationContext context,
        ControllerActions controllers,
        Dispatcher dispatcher,
        MvcSupport mvc,
        Map<String, String> views,
        boolean slice) {

    /** Returns the warnings, and throws for a mistake that always stops start-up. */
    public List<Problem> run() {
        List<RequestMappingInfoHandlerMapping> springs =
                context.getBeanProvider(RequestMappingInfoHandlerMapping.class).stream()
                        .toList();
        RequestMappingHandlerMapping own =
                context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
        ActionRegistry registry = controllers.registry();
        MethodCodes codes = new MethodCodes();
        GuardRedirects.refuse(registry, codes);
        List<Problem> warnings = new ArrayList<>(StrayAnnotations.of(controllers.scanned(), registry));
        warnings.addAll(ProxiedActions.of(controllers.scanned().actions(), context));
        warnings.addAll(RouteWarnings.of(registry.table(), registry.mappingRoutes()));
        warnings.addAll(MappingWarnings.of(registry, controllers.chained(), own));
        warnings.addAll(
                ActionWarnings.of(registry, controllers.planner(), mvc.results(), codes, pathPrefixes(springs)));
        warnings.addAll(UnusedValues.of(registry, mvc.results(), codes, slice));
        warnings.addAll(MisplacedRoutes.of(registry));
        warnings.addAll(SegmentParameters.of(registry));
        warnings.addAll(BlankForms.of(controllers, mvc, codes));
        warnings.addAll(DetachedEntities.of(registry, context, codes, dispatcher.transactions() != null));
        warnings.addAll(CustomMvc.of(registry, mvc));
        warnings.addAll(MappingClashes.of(registry.table(), springs, own));
        warnings.addAll(TargetVerifier.verify(dispatcher, context, otherCallers(), slice));
        if (slice) {
            // The endpoints may be in controllers that the slice left out.
            warnings.removeIf(problem -> problem.warning() == Warning.LINK_WITHOUT_ENDPOINT);
        } else {
            views.forEach(this::checkView);
            context.getBeanProvider(ComponentConfigBinder.class)
                    .ifAvailable(config ->
                            config.unused(dispatcher.components()).forEach(name -> warnings.add(unusedProperty(name))));
        }
        return warnings;
    }

    /** Has what can still change until the end of start-up reported then. */
    public void watch(AdapterSnapshot adapter, WarningPolicy policy) {
        if (!controllers.registry().table().routes().isEmpty()) {
            adapter.watch(context, policy);
        }
    }

    private static Map<String, Predicate<Class<?>>> pathPrefixes(List<RequestMappingInfoHandlerMapping> springs) {
        Map<String, Predicate<Class<?>>> prefixes = new LinkedHashMap<>();
        for (RequestMappingInfoHandlerMapping mapping : springs) {
            if (mapping instanceof RequestMappingHandlerMapping annotated) {
                prefixes.putAll(annotated.getPathPrefixes());
            }
        }
        return prefixes;
    }

    private static Problem unusedProperty(String name) {
        return Warning.UNUSED_PROPERTY.of(
                name,
                "is taken by no component",
                "Correct the name, give the bean a setter, or bind it with ComponentConfig.");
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
        return Stream.of(
                        injected,
                        roles,
                        dispatcher.plugins().stream().<Class<?>>map(Object::getClass),
                        ContextUsers.in(beans))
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
