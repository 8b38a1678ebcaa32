package io.catalyst.internal.check;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ArgumentPlanner;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.ResultTypes;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.text.Quoted;
import io.catalyst.view.RenderView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Finds the methods that probably do not get, or give, what their author meant. */
final class ActionWarnings {

    private static final Set<String> WRITING = Set.of("POST", "PUT", "PATCH", "DELETE");

    private final ActionRegistry registry;
    private final ArgumentPlanner planner;
    private final ResultTypes results;
    private final MethodCodes codes;
    private final List<Problem> problems = new ArrayList<>();

    private ActionWarnings(ActionRegistry registry, ArgumentPlanner planner, ResultTypes results, MethodCodes codes) {
        this.codes = codes;
        this.registry = registry;
        this.planner = planner;
        this.results = results;
    }

    static List<Problem> of(
            ActionRegistry registry,
            ArgumentPlanner planner,
            ResultTypes results,
            MethodCodes codes,
            Map<String, Predicate<Class<?>>> pathPrefixes) {
        ActionWarnings warnings = new ActionWarnings(registry, planner, results, codes);
        Set<Class<?>> routed = new LinkedHashSet<>();
        for (BoundAction action : registry.actions()) {
            if (action.isUnported()) {
                continue; // Its slips are Perl's until it is ported.
            }
            warnings.checkParameters(action);
            List<Route> routes = registry.table().routesOf(action.spec());
            if (!routes.isEmpty()) {
                routed.add(action.code().controllerType());
                warnings.checkArgs(action, routes);
                warnings.checkResult(action);
            }
        }
        routed.forEach(controller -> warnings.checkPrefix(controller, pathPrefixes));
        return warnings.problems;
    }

    private static MethodInvoker invoker(BoundAction action) {
        return (MethodInvoker) action.code();
    }

    private static boolean takes(BoundAction action, Argument.Facade facade) {
        return invoker(action).binder().arguments().contains(facade);
    }

    private void checkArgs(BoundAction action, List<Route> routes) {
        if (!action.spec().isOpenByOmission() || List.of("index", "default").contains(action.name())) {
            return;
        }
        boolean writes = routes.stream()
                .anyMatch(route -> route.methods() != null && !Collections.disjoint(route.methods(), WRITING));
        if (writes || !(takes(action, Argument.Facade.CONTEXT) || takes(action, Argument.Facade.REQUEST))) {
            warn(
                    Warning.ANY_ARGS,
                    action,
                    "has no @Args, so it also answers every path below its own ("
                            + routes.get(0).template() + ")",
                    "Add @Args(0) for the exact path, or a bare @Args if it is meant.");
        }
    }

    private void checkResult(BoundAction action) {
        Class<?> type = action.code().method().getReturnType();
        if (type == void.class
                || type == Object.class
                || type == Void.class
                || !action.code().roles().isEmpty()) {
            return;
        }
        MethodParameter result = invoker(action).source().annotated().getReturnType();
        BoundAction end = registry.endOf(action);
        boolean read = end != null
                && (takes(end, Argument.Facade.CONTEXT)
                        || end.code().roles().stream().anyMatch(role -> role.getClass() != RenderView.class));
        if (!read && !results.isWritten(result) && !result.hasMethodAnnotation(ModelAttribute.class)) {
            warn(
                    Warning.UNUSED_RESULT,
                    action,
                    "returns a " + type.getSimpleName() + " that nothing uses",
                    resultRemedy(action));
        }
    }

    private String resultRemedy(BoundAction action) {
        String redirect = codes.of(action).returnedRedirect();
        return redirect == null
                ? "Add @ResponseBody to send it, or put it into the stash. A string is never a view name."
                : "A string is never a view name or a redirect. Return new ModelAndView(" + Quoted.of(redirect)
                        + ") instead.";
    }

    private void checkParameters(BoundAction action) {
        List<ActionSource> links = new ArrayList<>();
        for (BoundAction link : action.boundLinks()) {
            links.add(invoker(link).source());
        }
        for (Argument argument : invoker(action).binder().arguments()) {
            if (argument instanceof Argument.Positional positional) {
                checkName(action, positional, links);
            } else if (argument instanceof Argument.Resolved resolved
                    && resolved.parameter().hasParameterAnnotation(MatrixVariable.class)) {
                warn(
                        Warning.MATRIX_VARIABLE,
                        action,
                        "has a @MatrixVariable, which gets no value since ;x stays in its segment",
                        "Use the query, or take the segment apart.");
            } else if (argument instanceof Argument.Resolved resolved
                    && resolved.resolver() instanceof ArgumentPlanner.LoneErrors) {
                warn(
                        Warning.LONE_BINDING_RESULT,
                        action,
                        "has a BindingResult that follows no bound parameter, so every call fails",
                        "Put it after the parameter that it is about.");
            }
        }
        if (!links.isEmpty() && planner.resolvers().hasOthers()) {
            invoker(action).source().parameters().forEach(parameter -> checkSource(action, parameter, links));
        }
    }

    private void checkName(BoundAction action, Argument.Positional positional, List<ActionSource> links) {
        String name = positional.slot().name();
        for (ActionSource link : links) {
            if (link.declaration().name().equals(name)
                    && LinkValues.fits(link, ResolvableType.forClass(positional.type()))) {
                warn(
                        Warning.SEGMENT_NAMED_AS_LINK,
                        action,
                        "takes \"" + name + "\" from the path, and not from the link "
                                + link.declaration().privatePath(),
                        "Add @From(\"" + link.declaration().privatePath()
                                + "\") for the link's value, or rename the parameter.");
            }
        }
    }

    private void checkSource(BoundAction action, MethodParameter parameter, List<ActionSource> links) {
        ActionSource link = parameter.hasParameterAnnotations() || !planner.isAddedFor(parameter)
                ? null
                : LinkValues.nearest(links, ResolvableType.forMethodParameter(parameter), false);
        if (link != null) {
            String path = link.declaration().privatePath();
            warn(
                    Warning.LINK_AND_RESOLVER,
                    action,
                    "has the parameter " + ArgumentPlanner.describe(parameter) + ", which both the link " + path
                            + " and an argument resolver supply",
                    "Add @From(\"" + path + "\") for the link's value, or give the two different types.");
        }
    }

    private void checkPrefix(Class<?> controller, Map<String, Predicate<Class<?>>> prefixes) {
        prefixes.entrySet().stream()
                .filter(prefix -> prefix.getValue().test(controller))
                .findFirst()
                .ifPresent(prefix -> problems.add(Warning.PATH_PREFIX.of(
                        controller.getSimpleName(),
                        "gets \"" + prefix.getKey() + "\" from addPathPrefix, but its actions do not",
                        "Put the prefix into their routes, and leave the class out of addPathPrefix.")));
    }

    private void warn(Warning warning, BoundAction action, String fault, String remedy) {
        problems.add(warning.of(action.spec().declaration().origin(), fault, remedy));
    }
}
