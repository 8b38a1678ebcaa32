package io.catalyst.internal.openapi;

import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Route;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.webmvc.core.providers.SpringWebMvcProvider;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.accept.ApiVersionStrategy;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.util.pattern.PatternParseException;

/** Gives springdoc the routes beside Spring's own mappings. A regex or a default has no path that OpenAPI can state. */
public final class ActionsProvider extends SpringWebMvcProvider {

    private final Supplier<Map<RequestMappingInfo, HandlerMethod>> all;

    public ActionsProvider(Optional<ApiVersionStrategy> versions, Supplier<ActionRegistry> actions) {
        super(versions);
        this.all = SingletonSupplier.of(() -> withActions(actions.get()));
    }

    @Override
    public Map<RequestMappingInfo, HandlerMethod> getHandlerMethods() {
        return all.get();
    }

    @SuppressWarnings("unchecked") // springdoc declares a raw map.
    private Map<RequestMappingInfo, HandlerMethod> withActions(ActionRegistry registry) {
        Map<RequestMappingInfo, HandlerMethod> methods = new LinkedHashMap<>(super.getHandlerMethods());
        for (Route route : registry.table().routes()) {
            RequestMappingInfo mapping = mappingOf(route);
            if (mapping != null && registry.isPorted(route)) {
                RouteOperation operation = new RouteOperation(route, registry);
                if (!LinkAnnotations.hide(operation)) {
                    methods.put(mapping, operation);
                }
            }
        }
        return methods;
    }

    private static @Nullable RequestMappingInfo mappingOf(Route route) {
        String path = route.template().replaceFirst("/\\*\\*$", "");
        Set<String> named = route.methods();
        RequestMethod[] methods = Stream.ofNullable(named)
                .flatMap(Set::stream)
                .map(RequestMethod::resolve)
                .filter(Objects::nonNull)
                .toArray(RequestMethod[]::new);
        if (route.kind() == Route.Kind.REGEX
                || route.kind() == Route.Kind.DEFAULT
                || (named != null && methods.length == 0)) {
            return null;
        }
        try {
            return RequestMappingInfo.paths(path.isEmpty() ? "/" : path)
                    .methods(methods)
                    .consumes(route.consumes().stream()
                            .map(type -> type.equals("*") ? MediaType.ALL_VALUE : type)
                            .toArray(String[]::new))
                    .produces(route.produces().toArray(String[]::new))
                    .params(route.actions().stream()
                            .flatMap(action -> action.declaration().values(Attributes.QUERY).stream())
                            .toArray(String[]::new))
                    .build();
        } catch (PatternParseException literalBraces) {
            return null;
        }
    }
}
