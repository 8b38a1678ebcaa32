package io.catalyst.internal.openapi;

import io.catalyst.internal.chained.ChainedMapping;
import io.catalyst.internal.chained.ChainedMappings;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.routing.Route;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springdoc.webmvc.core.providers.SpringWebMvcProvider;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.accept.ApiVersionStrategy;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.condition.RequestCondition;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/** Gives springdoc the routes beside Spring's own mappings, and each chained mapping with its links. */
public final class ActionsProvider extends SpringWebMvcProvider {

    private final Supplier<Map<RequestMappingInfo, HandlerMethod>> all;

    public ActionsProvider(
            Optional<ApiVersionStrategy> versions,
            Supplier<ActionRegistry> actions,
            Supplier<ChainedMappings> chained) {
        super(versions);
        this.all = SingletonSupplier.of(() -> describe(actions.get(), chained.get()));
    }

    @Override
    public Map<RequestMappingInfo, HandlerMethod> getHandlerMethods() {
        return all.get();
    }

    @SuppressWarnings("unchecked") // springdoc declares a raw map.
    private Map<RequestMappingInfo, HandlerMethod> describe(ActionRegistry registry, ChainedMappings chained) {
        Map<RequestMappingInfo, HandlerMethod> springs = super.getHandlerMethods();
        Map<RequestMappingInfo, HandlerMethod> methods = new LinkedHashMap<>();
        springs.forEach((mapping, handler) -> {
            ChainedMapping below = chained.of(handler);
            if (below == null) {
                methods.put(mapping, handler);
                return;
            }
            // Each pattern has its own names for the captures.
            for (String pattern : getActivePatterns(mapping)) {
                RequestMappingInfo one =
                        RouteMappings.narrow(mapping.mutate().paths(pattern).build(), below.route());
                List<String> captures = below.prefix().variablesIn(pattern);
                if (one != null && captures != null) {
                    add(one, new RouteOperation(below.route(), one, captures, registry), methods);
                }
            }
        });
        for (Route route : registry.table().routes()) {
            RequestMappingInfo mapping = RouteMappings.of(route);
            if (mapping != null && registry.isPorted(route)) {
                add(mapping, new RouteOperation(route, mapping, route.variables(), registry), methods);
            }
        }
        return methods;
    }

    private static void add(
            RequestMappingInfo mapping, RouteOperation operation, Map<RequestMappingInfo, HandlerMethod> methods) {
        if (!LinkAnnotations.hide(operation)) {
            // springdoc merges the operations of one path and method, if their mappings differ in some way.
            methods.put(
                    methods.containsKey(mapping)
                            ? mapping.mutate()
                                    .customCondition(new Alternative(methods.size()))
                                    .build()
                            : mapping,
                    operation);
        }
    }

    /** Stands for what tells two routes apart where a mapping cannot state it, such as a segment's type or a role. */
    private record Alternative(int number) implements RequestCondition<Alternative> {
        @Override
        public Alternative combine(Alternative other) {
            return this;
        }

        @Override
        public Alternative getMatchingCondition(HttpServletRequest request) {
            return this;
        }

        @Override
        public int compareTo(Alternative other, HttpServletRequest request) {
            return 0;
        }
    }
}
