package io.catalyst.internal.observe;

import io.catalyst.Action;
import io.catalyst.internal.dispatch.ActionMethod;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.mapping.SpringsMatch;
import io.catalyst.internal.routing.ChainPrefix;
import io.catalyst.internal.routing.Lookup;
import io.catalyst.internal.routing.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Describes the routes and Spring's mappings for Actuator.
 *
 * @param chained gives null for a handler that is not a chained mapping
 */
public record RouteDescriptions(
        ActionRegistry registry,
        RequestMappingHandlerMapping springs,
        Function<HandlerMethod, @Nullable BoundAction> chained) {

    /** Returns the routes of the actions, and then each pattern of a chained mapping. */
    public List<Map<String, Object>> all() {
        List<Map<String, Object>> mappings = new ArrayList<>();
        springs.getHandlerMethods().forEach((info, handler) -> {
            BoundAction mapping = chained.apply(handler);
            if (mapping != null) {
                info.getPatternValues().forEach(pattern -> mappings.add(describe(mapping, pattern, info, handler)));
            }
        });
        mappings.sort(Comparator.comparing(each -> each.get("route") + " " + each.get("handler")));
        return Stream.concat(registry.table().routes().stream().map(this::describe), mappings.stream())
                .toList();
    }

    private Map<String, Object> describe(Route route) {
        ActionMethod code = registry.of(route.endpoint()).code();
        Map<String, Object> described = new LinkedHashMap<>();
        described.put("route", route.template());
        described.put("type", route.kind());
        described.put("ported", registry.isPorted(route));
        described.put("methods", Objects.requireNonNullElse(route.methods(), Set.of("*")));
        described.put("consumes", route.consumes());
        described.put("produces", route.produces());
        described.put(
                "handler", code.controllerType().getName() + "#" + code.method().getName());
        described.put(
                "actions",
                registry.flowOf(route).stream().map(Action::privatePath).toList());
        return described;
    }

    private Map<String, Object> describe(
            BoundAction mapping, String pattern, RequestMappingInfo info, HandlerMethod handler) {
        List<String> methods = texts(info.getMethodsCondition().getMethods());
        Map<String, Object> described = new LinkedHashMap<>();
        described.put("route", pattern);
        described.put("type", "MAPPING");
        described.put("ported", true);
        described.put("methods", methods.isEmpty() ? List.of("*") : methods);
        described.put("consumes", texts(info.getConsumesCondition().getExpressions()));
        described.put("produces", texts(info.getProducesCondition().getExpressions()));
        described.put("handler", nameOf(handler));
        described.put("actions", flowOf(mapping));
        return described;
    }

    /** Describes the mapping that answers a request, with its guards if it is chained. */
    Map<String, Object> explain(SpringsMatch match, Lookup lookup) {
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("outcome", "one of Spring's mappings answers");
        answer.put("route", match.pattern());
        answer.put("handler", nameOf(match.handler()));
        BoundAction mapping = chained.apply(match.handler());
        if (mapping != null) {
            Route links = Objects.requireNonNull(mapping.mapped()).route();
            List<String> names = new ChainPrefix(
                            mapping.boundLinks().stream().map(BoundAction::spec).toList())
                    .variablesIn(match.pattern());
            List<String> captures = names == null
                    ? List.of()
                    : names.stream()
                            .map(name -> String.valueOf(match.variables().get(name)))
                            .toList();
            answer.put(
                    "outcome",
                    names == null || !lookup.admits(links, captures)
                            ? "a chained mapping matches, but its links refuse the request"
                            : "a chained mapping answers" + (links.isGuarded() ? ", if its roles agree" : ""));
            answer.put("actions", flowOf(mapping));
            answer.put("captures", captures);
        }
        return answer;
    }

    private List<String> flowOf(BoundAction mapping) {
        return Stream.concat(registry.guardsOf(mapping).stream(), Stream.of(mapping))
                .map(Action::privatePath)
                .toList();
    }

    private static String nameOf(HandlerMethod handler) {
        return handler.getBeanType().getName() + "#" + handler.getMethod().getName();
    }

    private static List<String> texts(Set<?> values) {
        return values.stream().map(Object::toString).toList();
    }
}
