package io.catalyst.internal.mapping;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ArgumentPlanner;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.binding.ResultTypes;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.scan.ActionSource;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.PathVariable;

/** Stops start-up for the mistakes that show once the actions are joined into routes. */
record ActionErrors(RouteTable table, List<MethodInvoker> invokers, ResultTypes results) {

    /** Also tells each link whether its value is taken. */
    void check() {
        List<Argument.Handed> wanted = invokers.stream()
                .flatMap(invoker -> invoker.binder().handed().stream())
                .distinct()
                .toList();
        Set<@Nullable String> taken = wanted.stream().map(Argument.Handed::link).collect(Collectors.toSet());
        for (MethodInvoker invoker : invokers) {
            if (invoker.method().getReturnType() == void.class) {
                continue;
            }
            Declaration action = invoker.source().declaration();
            if (action.isLink() && (taken.contains(action.privatePath()) || isAwaitedByHelper(invoker.source()))) {
                invoker.markTaken();
            } else if (action.isGuard() || action.name().equals("end")) {
                checkResult(invoker.source());
            }
        }
        table.routes().forEach(this::checkParameters);
    }

    /** Returns whether the link's value comes later, and a private action takes just that type. */
    private boolean isAwaitedByHelper(ActionSource link) {
        return results.isLater(LinkValues.typeOf(link).toClass())
                && invokers.stream()
                        .filter(other -> !other.source().declaration().isRouted())
                        .flatMap(other -> other.source().parameters().stream())
                        .anyMatch(parameter -> parameter.getParameterType() != Object.class
                                && LinkValues.fits(link, ResolvableType.forMethodParameter(parameter)));
    }

    private void checkResult(ActionSource source) {
        Declaration action = source.declaration();
        ResolvableType declared = LinkValues.typeOf(source);
        Class<?> type = declared.toClass();
        if (action.name().equals("end") && !action.isLink()) {
            if (ResultTypes.isResponse(type)
                    && !ErrorResponse.class.isAssignableFrom(type)
                    && type == source.method().getReturnType()) {
                throw action.fail(
                        "returns a " + type.getSimpleName() + ", which end cannot answer with",
                        "Give it to c.res().from(...).");
            }
        } else if (results.isLater(type)) {
            throw action.fail(
                    "returns a " + type.getSimpleName() + ", so the next action would run before it has decided",
                    "Wait for the result and return that"
                            + (action.isLink() ? ", or take it as a parameter of a child." : "."));
        }
    }

    private void checkParameters(Route route) {
        ActionSpec endpoint = route.endpoint();
        if (route.kind() != Route.Kind.CHAINED
                && !invokers.get(endpoint.index()).binder().handed().isEmpty()
                && endpoint.declaration().isRouted()) {
            throw endpoint.declaration()
                    .fail(
                            "takes a link's value, which nothing can supply in " + route.template(),
                            "Give that route an action of its own.");
        }
        for (ActionSpec action : route.actions()) {
            for (MethodParameter parameter :
                    invokers.get(action.index()).binder().resolvedParameters()) {
                PathVariable variable = parameter.getParameterAnnotation(PathVariable.class);
                if (variable != null
                        && variable.required()
                        && !parameter.isOptional()
                        && !Map.class.isAssignableFrom(parameter.getParameterType())
                        && !route.variables()
                                .contains(variable.name().isEmpty() ? parameter.getParameterName() : variable.name())) {
                    throw action.declaration()
                            .fail(
                                    "has the @PathVariable " + ArgumentPlanner.describe(parameter)
                                            + ", which nothing can supply in " + route.template(),
                                    "Remove @PathVariable: a parameter without an annotation takes the next segment.");
                }
            }
        }
    }
}
