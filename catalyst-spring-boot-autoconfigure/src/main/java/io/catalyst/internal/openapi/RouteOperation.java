package io.catalyst.internal.openapi;

import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.ResultTypes;
import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Route;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/** One route as springdoc reads a handler method: the endpoint, with the links that also take from the request. */
final class RouteOperation extends DescribedMethod {

    private final RequestMappingInfo mapping;
    private final List<String> segments;
    private final List<DescribedMethod> links = new ArrayList<>();
    private final boolean mayBeMissing;

    /** Takes the names that the mapping's pattern has for the route's captures and args. */
    RouteOperation(Route route, RequestMappingInfo mapping, List<String> segments, ActionRegistry registry) {
        super(
                invoker(registry, route.endpoint()),
                namesFrom(route, segments, route.actions().size() - 1));
        this.mapping = mapping;
        this.segments = segments;
        for (int i = 0; i < route.actions().size() - 1; i++) {
            links.add(new DescribedMethod(invoker(registry, route.actions().get(i)), namesFrom(route, segments, i)));
        }
        BoundAction endpoint = registry.of(route.endpoint());
        this.mayBeMissing = !links.isEmpty()
                && endpoint.boundLinks().stream().anyMatch(link -> isLookUp(link) && endpoint.isStoppedBy(link, true));
    }

    private static MethodInvoker invoker(ActionRegistry registry, ActionSpec action) {
        return (MethodInvoker) registry.of(action).code();
    }

    /** Returns the variables of the template, from the first that an action of the route takes. */
    private static Iterator<String> namesFrom(Route route, List<String> segments, int action) {
        return segments.listIterator(route.actions().stream()
                .limit(action)
                .mapToInt(ActionSpec::captures)
                .sum());
    }

    private static boolean isLookUp(BoundAction link) {
        return link.code().method().getReturnType() == Optional.class
                && !ResultTypes.isResponse(LinkValues.typeOf(((MethodInvoker) link.code()).source())
                        .toClass());
    }

    List<DescribedMethod> links() {
        return links;
    }

    List<String> consumes() {
        return mapping.getConsumesCondition().getConsumableMediaTypes().stream()
                .map(MediaType::toString)
                .toList();
    }

    List<String> produces() {
        return mapping.getProducesCondition().getProducibleMediaTypes().stream()
                .map(MediaType::toString)
                .toList();
    }

    RequestMethod requestMethod() {
        return mapping.getMethodsCondition().getMethods().stream().findFirst().orElse(RequestMethod.GET);
    }

    /** Adds the segments that no parameter takes, and the 404 of a link that finds nothing. */
    void complete(Operation operation) {
        List<Parameter> parameters = new ArrayList<>(Objects.requireNonNullElse(operation.getParameters(), List.of()));
        for (String variable : segments) {
            if (parameters.stream().noneMatch(each -> isInPath(each) && variable.equals(each.getName()))) {
                parameters.add(new PathParameter().name(variable).schema(new StringSchema()));
            }
        }
        parameters.sort(Comparator.comparingInt(each -> isInPath(each) && segments.contains(each.getName())
                ? segments.indexOf(each.getName())
                : Integer.MAX_VALUE));
        operation.setParameters(parameters.isEmpty() ? null : parameters);
        if (mayBeMissing && operation.getResponses() != null) {
            operation
                    .getResponses()
                    .putIfAbsent("404", new ApiResponse().description(HttpStatus.NOT_FOUND.getReasonPhrase()));
        }
    }

    private static boolean isInPath(Parameter parameter) {
        return "path".equals(parameter.getIn());
    }
}
