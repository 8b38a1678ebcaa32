package io.catalyst.internal.check;

import io.catalyst.annotation.From;
import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ArgumentPlanner;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.mvc.ArgumentResolvers;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Route;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.ModelFactory;

/** Finds the parameters that look as if they got a link's value, and get a new object that the request fills. */
final class BlankForms {

    private final ActionRegistry registry;
    private final MvcSupport mvc;
    private final ModelMethods models;
    private final Set<Problem> problems = new LinkedHashSet<>();

    private BlankForms(ActionRegistry registry, MvcSupport mvc, ModelMethods models) {
        this.registry = registry;
        this.mvc = mvc;
        this.models = models;
    }

    static Set<Problem> of(ControllerActions controllers, MvcSupport mvc, MethodCodes codes) {
        ActionRegistry registry = controllers.registry();
        BlankForms forms = new BlankForms(registry, mvc, new ModelMethods(controllers.scanned(), mvc.context(), codes));
        for (Route route : registry.table().routes()) {
            if (route.actions().size() > 1 && registry.isPorted(route)) {
                forms.check(route);
            }
        }
        registry.mappingRoutes().forEach(forms::check);
        return forms.problems;
    }

    private void check(Route route) {
        List<BoundAction> links = registry.of(route.endpoint()).boundLinks();
        if (links.stream().allMatch(link -> link.code().method().getReturnType().isPrimitive())) {
            return;
        }
        List<BoundAction> flow = registry.flowOf(route);
        Set<Class<?>> entered = new HashSet<>();
        for (int i = 0; i < flow.size(); i++) {
            BoundAction action = flow.get(i);
            Class<?> controller = action.code().controllerType();
            Place place = new Place(route, controller, flow.subList(0, i));
            // The model methods before a chained mapping do get its links' values.
            if (entered.add(controller) && registry.of(route.endpoint()).mapped() == null) {
                models.of(controller).forEach(method -> checkModelMethod(method, links, place));
            }
            if (!action.boundLinks().isEmpty()
                    && Actions.arguments(action).stream().anyMatch(Argument.Resolved.class::isInstance)) {
                Actions.source(action).parameters().forEach(parameter -> checkParameter(action, parameter, place));
            }
        }
    }

    /** A moment in a route's flow: a controller is about to run, after some actions. */
    private record Place(Route route, Class<?> controller, List<BoundAction> earlier) {}

    private void checkParameter(BoundAction action, MethodParameter parameter, Place place) {
        boolean form = action.mapped() != null
                ? Actions.arguments(action).get(parameter.getParameterIndex()) instanceof Argument.Resolved
                        && isBound(parameter)
                : parameter.hasParameterAnnotation(ModelAttribute.class);
        if (!form || parameter.hasParameterAnnotation(From.class)) {
            return;
        }
        List<BoundAction> links = returning(action.boundLinks(), parameter);
        if (!links.isEmpty()
                && links.stream().noneMatch(link -> Actions.takesValue(action, link))
                && isNew(parameter, place)) {
            BoundAction link = links.get(links.size() - 1);
            problems.add(
                    Warning.BLANK_FORM.of(
                            Actions.origin(action),
                            "binds " + ArgumentPlanner.describe(parameter)
                                    + " onto a new object, and not onto the value of its link " + Actions.origin(link),
                            "Add @From(\"" + Actions.nameFor(link, action) + "\")"
                                    + (parameter.hasParameterAnnotation(ModelAttribute.class) ? "" : " @ModelAttribute")
                                    + " to bind onto the link's value. If a new object is meant, take the link's value in a parameter of its own."));
        }
    }

    private void checkModelMethod(ModelMethods.Entry method, List<BoundAction> all, Place place) {
        for (MethodParameter parameter : method.parameters()) {
            List<BoundAction> links = returning(all, parameter);
            if (!links.isEmpty() && isBound(parameter) && isNew(parameter, place)) {
                String link = Actions.origin(links.get(links.size() - 1));
                problems.add(Warning.BLANK_FORM.of(
                        method.origin(),
                        "is a @ModelAttribute method, so its " + ArgumentPlanner.describe(parameter)
                                + " is a new object that the request fills, and not the value of the link " + link,
                        "Remove the method. Give " + link + " a Model parameter, and add the attribute there."));
            }
        }
    }

    private static List<BoundAction> returning(List<BoundAction> links, MethodParameter parameter) {
        ResolvableType declared = ResolvableType.forMethodParameter(parameter);
        ResolvableType type = declared.toClass() == Optional.class ? declared.getGeneric() : declared;
        return type.toClass() == Object.class || BeanUtils.isSimpleProperty(type.toClass())
                ? List.of()
                : links.stream()
                        .filter(link -> LinkValues.fits(Actions.source(link), type))
                        .toList();
    }

    private boolean isBound(MethodParameter parameter) {
        ArgumentResolvers.Claim claim = mvc.claims().claimOf(parameter);
        return claim != null && claim.kind() instanceof ModelAttributeMethodProcessor;
    }

    /** Spring makes no object if the model has one, or if it can convert a path variable of that name. */
    private boolean isNew(MethodParameter parameter, Place place) {
        String name = ModelFactory.getNameForParameter(parameter);
        Class<?> type = parameter.getParameterType();
        return !(place.route().variables().contains(name) && mvc.conversions().canConvert(String.class, type))
                && !models.maySupply(name, parameter, place.controller(), place.earlier());
    }
}
