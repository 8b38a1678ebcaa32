package io.catalyst.internal.check;

import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.ChainPrefix;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.routing.Specificity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Finds the routes that claim the same path and method as a {@code @RequestMapping} that is no more specific. */
final class MappingClashes {

    private static final Pattern REST = Pattern.compile("\\{\\*[^}]*}");
    private static final Pattern VARIABLE = Pattern.compile("(?<=/)(\\{[^/]*}|\\*)(?=/|$)");

    private MappingClashes() {}

    /** Only the mappings of {@code own}, which is Spring's own of them, can outrank a route. */
    static List<Problem> of(
            RouteTable table, List<RequestMappingInfoHandlerMapping> springs, RequestMappingHandlerMapping own) {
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
                    Set<Route> alike = claimants(shapeOf(pattern.isEmpty() ? "/" : pattern), byShape);
                    Set<Route> routes = new LinkedHashSet<>(alike);
                    routes.addAll(claimants(widestShapeOf(pattern), byShape));
                    for (Route route : routes) {
                        if (shareMethod(route, info) && !(mapping.equals(own) && outranks(info, pattern, route))) {
                            boolean unreachable = takesAll(route, info, mapping);
                            if (unreachable || alike.contains(route)) {
                                problems.add(describe(route, pattern, method, unreachable, alike.contains(route)));
                            }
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

    /** Also takes a segment such as {@code *.json} for a variable. */
    private static String widestShapeOf(String pattern) {
        return Stream.of(pattern.split("/", -1))
                .map(segment -> ChainPrefix.isLiteral(segment) ? segment : Specificity.isRest(segment) ? "**" : "*")
                .collect(Collectors.joining("/"));
    }

    private static boolean outranks(RequestMappingInfo info, String pattern, Route route) {
        return route.isLiteralFirst()
                && Specificity.of(PrivatePaths.split(pattern), route)
                        .wins(info.getVersionCondition().getVersion() != null);
    }

    /**
     * Returns whether a route that has all of a mapping's paths leaves it no request. Actuator's, with their negative
     * order, come first.
     */
    private static boolean takesAll(Route route, RequestMappingInfo info, RequestMappingInfoHandlerMapping mapping) {
        Set<String> ours = route.methods();
        Set<RequestMethod> theirs = info.getMethodsCondition().getMethods();
        return route.isLiteralFirst()
                && route.isUnconditional()
                && mapping.getOrder() >= 0
                && (ours == null
                        ? !theirs.contains(RequestMethod.OPTIONS)
                        : !theirs.isEmpty() && theirs.stream().allMatch(method -> ours.contains(method.name())));
    }

    private static boolean shareMethod(Route route, RequestMappingInfo info) {
        Set<String> ours = route.methods();
        Set<RequestMethod> theirs = info.getMethodsCondition().getMethods();
        return ours == null || theirs.isEmpty() || theirs.stream().anyMatch(method -> ours.contains(method.name()));
    }

    private static Problem describe(
            Route route, String pattern, HandlerMethod method, boolean unreachable, boolean strict) {
        String origin = route.endpoint().declaration().origin();
        String fault = "(" + route.template() + ") and the @RequestMapping "
                + method.getBeanType().getSimpleName() + "#"
                + method.getMethod().getName() + " (" + pattern + ") claim the same path; "
                + (route.isLiteralFirst() ? "the action" : "the @RequestMapping") + " answers"
                + (unreachable ? ", so no request reaches the mapping there" : "");
        String remedy = "Remove one, or tell them apart by path or method.";
        return strict
                ? Warning.MAPPING_CLASH.of(origin, fault, remedy)
                : Warning.MAPPING_CLASH.lenient(origin, fault, remedy);
    }
}
