package io.catalyst.internal.openapi;

import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Route;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.util.pattern.PatternParseException;

/** States the conditions of a route as those of a mapping. */
final class RouteMappings {

    private RouteMappings() {}

    /** Returns null if OpenAPI cannot state the route, as for a regex or a default. */
    static @Nullable RequestMappingInfo of(Route route) {
        if (route.kind() == Route.Kind.REGEX || route.kind() == Route.Kind.DEFAULT) {
            return null;
        }
        String path = route.template().replaceFirst("/\\*\\*$", "");
        try {
            return narrow(
                    RequestMappingInfo.paths(path.isEmpty() ? "/" : path)
                            .produces(route.produces().toArray(String[]::new))
                            .build(),
                    route);
        } catch (PatternParseException literalBraces) {
            return null;
        }
    }

    /** Adds what the route's actions ask of a request. Returns null if no HTTP method is left. */
    static @Nullable RequestMappingInfo narrow(RequestMappingInfo mapping, Route route) {
        RequestMappingInfo.Builder narrowed = mapping.mutate();
        Set<String> named = route.methods();
        if (named != null) {
            Set<RequestMethod> own = mapping.getMethodsCondition().getMethods();
            RequestMethod[] methods = named.stream()
                    .map(RequestMethod::resolve)
                    .filter(method -> method != null && (own.isEmpty() || own.contains(method)))
                    .toArray(RequestMethod[]::new);
            if (methods.length == 0) {
                return null;
            }
            narrowed.methods(methods);
        }
        if (mapping.getConsumesCondition().isEmpty()) {
            narrowed.consumes(route.consumes().stream()
                    .map(type -> type.equals("*") ? MediaType.ALL_VALUE : type)
                    .toArray(String[]::new));
        }
        return narrowed.params(Stream.concat(
                                mapping.getParamsCondition().getExpressions().stream()
                                        .map(Object::toString),
                                route.actions().stream()
                                        .flatMap(action -> action.declaration().values(Attributes.QUERY).stream()))
                        .toArray(String[]::new))
                .build();
    }
}
