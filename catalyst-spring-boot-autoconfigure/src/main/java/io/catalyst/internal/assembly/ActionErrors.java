package io.catalyst.internal.assembly;

import io.catalyst.internal.binding.ArgumentPlanner;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.ResultTypes;
import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Hook;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.scan.ActionSource;
import java.util.List;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.PathVariable;

/** Stops start-up for the mistakes that show once the actions are joined into routes. */
record ActionErrors(ActionRegistry registry, ResultTypes results) {

    void check() {
        for (BoundAction each : registry.actions()) {
            MethodInvoker invoker = invoker(each.spec());
            Declaration action = invoker.source().declaration();
            if (invoker.method().getReturnType() != void.class
                    && !invoker.handsOn()
                    && (action.isGuard() || action.hook() == Hook.END)) {
                checkResult(invoker.source());
            }
        }
        for (Route route : registry.table().routes()) {
            checkParameters(route, route.actions());
            checkFutures(route);
        }
        for (Route route : registry.mappingRoutes()) {
            // The method's own variables are those of Spring's pattern.
            checkParameters(route, route.actions().subList(0, route.actions().size() - 1));
            checkFutures(route);
        }
    }

    private MethodInvoker invoker(ActionSpec action) {
        return (MethodInvoker) registry.of(action).code();
    }

    private void checkResult(ActionSource source) {
        Declaration action = source.declaration();
        ResolvableType declared = LinkValues.typeOf(source);
        Class<?> type = declared.toClass();
        if (action.hook() == Hook.END && !action.isLink()) {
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
                            + (action.isLink() ? ", or take it as a parameter of every child." : "."));
        }
    }

    private void checkParameters(Route route, List<ActionSpec> actions) {
        ActionSpec endpoint = route.endpoint();
        if (route.kind() != Route.Kind.CHAINED
                && !invoker(endpoint).binder().handed().isEmpty()
                && endpoint.declaration().isRouted()) {
            throw endpoint.declaration()
                    .fail(
                            "takes a link's value, which nothing can supply in " + route.template(),
                            "Give that route an action of its own.");
        }
        for (ActionSpec action : actions) {
            for (MethodParameter parameter : invoker(action).binder().resolvedParameters()) {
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

    /** A link whose value comes later has not yet decided, so each route through it must have an action that waits. */
    private void checkFutures(Route route) {
        List<ActionSpec> chain = route.actions();
        for (int i = 0; i < chain.size() - 1; i++) {
            MethodInvoker link = invoker(chain.get(i));
            Class<?> type = link.handsOn() ? LinkValues.typeOf(link.source()).toClass() : void.class;
            Declaration declared = link.source().declaration();
            if (results.isLater(type)
                    && chain.subList(i + 1, chain.size()).stream().noneMatch(child -> waitsFor(child, declared))) {
                throw declared.fail(
                        "returns a " + type.getSimpleName() + " that "
                                + route.endpoint().declaration().origin()
                                + " does not take, so that would run before the link has decided",
                        "Wait for the result and return that, or take it as a parameter of every child.");
            }
        }
    }

    /** A child that Perl still serves does not run here. */
    private boolean waitsFor(ActionSpec child, Declaration link) {
        MethodInvoker invoker = invoker(child);
        return child.declaration().traits().unported()
                || invoker.takes(link.privatePath(), false)
                || invoker.takes(link.privatePath(), true);
    }
}
