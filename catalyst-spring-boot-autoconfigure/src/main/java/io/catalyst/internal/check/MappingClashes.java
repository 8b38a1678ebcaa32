package io.catalyst.internal.check;

import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.RouteTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Finds the routes that claim the same path and method as a {@code @RequestMapping}. */
final class MappingClashes {

    private static final Pattern REST = Pattern.compile("\\{\\*[^}]*}");
    private static final Pattern VARIABLE = Pattern.compile("(?<=/)(\\{[^/]*}|\\*)(?=/|$)");

    private MappingClashes() {}

    static List<Problem> of(RouteTable table, List<RequestMappingInfoHandlerMapping> springs) {
        Set<String> starts = firstSegments(springs);
        MultiValueMap<String, Route> byShape = new LinkedMultiValueMap<>();
        for (Route route : table.routes()) {
            String start = route.firstLiteral();
            if (start != null && !starts.contains(start)) {
                continue;
            }
            String shape = route.shape();
            byShape.add(shape, route);
            if (shape.endsWith("/**") && route.isLiteralFirst()) {
                byShape.add(shape.substring(0, shape.length() - 3), route);
            }
        }
        List<Problem> problems = new ArrayList<>();
        for (RequestMappingInfoHandlerMapping mapping : springs) {
            mapping.getHandlerMethods().forEach((info, method) -> {
                for (String pattern : info.getPatternValues()) {
                    for (Route route : claimants(shapeOf(pattern.isEmpty() ? "/" : pattern), byShape)) {
                        if (shareMethod(route, info)) {
                            problems.add(describe(route, pattern, method));
                        }
                    }
                }
            });
        }
        return problems;
    }

    private static Set<String> firstSegments(List<RequestMappingInfoHandlerMapping> springs) {
        Set<String> starts = new HashSet<>();
        for (RequestMappingInfoHandlerMapping mapping : springs) {
            for (RequestMappingInfo info : mapping.getHandlerMethods().keySet()) {
                for (String pattern : info.getPatternValues()) {
                    int slash = pattern.indexOf('/', 1);
                    starts.add(pattern.isEmpty() ? "" : pattern.substring(1, slash < 0 ? pattern.length() : slash));
                }
            }
        }
        return starts;
    }

    /** Returns the routes of the same shape, and those above it that come first and take any args. */
    private static Set<Route> claimants(String shape, MultiValueMap<String, Route> byShape) {
        Set<Route> routes = new LinkedHashSet<>(byShape.getOrDefault(shape, List.of()));
        for (int slash = shape.indexOf('/', 1); slash > 0; slash = shape.indexOf('/', slash + 1)) {
            byShape.getOrDefault(shape.substring(0, slash) + "/**", List.of()).stream()
                    .filter(Route::isLiteralFirst)
                    .forEach(routes::add);
        }
        return routes;
    }

    private static String shapeOf(String template) {
        return template.indexOf('{') < 0
                ? template
                : VARIABLE.matcher(REST.matcher(template).replaceAll("**")).replaceAll("*");
    }

    private static boolean shareMethod(Route route, RequestMappingInfo info) {
        Set<String> ours = route.methods();
        Set<RequestMethod> theirs = info.getMethodsCondition().getMethods();
        return ours == null || theirs.isEmpty() || theirs.stream().anyMatch(method -> ours.contains(method.name()));
    }

    private static Problem describe(Route route, String pattern, HandlerMethod method) {
        return Warning.MAPPING_CLASH.of(
                route.endpoint().declaration().origin(),
                "(" + route.template() + ") and the @RequestMapping "
                        + method.getBeanType().getSimpleName() + "#"
                        + method.getMethod().getName() + " (" + pattern + ") claim the same path; "
                        + (route.isLiteralFirst() ? "the action" : "the @RequestMapping") + " answers",
                "Remove one, or tell them apart by path or method.");
    }
}
