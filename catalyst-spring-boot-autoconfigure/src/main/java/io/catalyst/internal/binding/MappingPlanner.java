package io.catalyst.internal.binding;

import io.catalyst.annotation.From;
import io.catalyst.internal.mvc.ArgumentResolvers;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.text.Quoted;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.annotation.ModelFactory;

/**
 * Decides at start-up which parameters of a chained mapping, and of the model methods before it, come from its links.
 * The rest are Spring's, by its own rules.
 *
 * @param links outermost first
 */
public record MappingPlanner(ArgumentResolvers resolvers, List<ActionSource> links) {

    public List<Argument> plan(ActionSource method) {
        List<Argument> arguments = new ArrayList<>();
        for (MethodParameter parameter : method.parameters()) {
            Argument facade = Argument.Facade.of(parameter.getParameterType());
            Argument argument =
                    facade != null ? facade : plan(method, new Wanted(parameter, resolvers.claimOf(parameter)));
            ArgumentPlanner.requireOwnLink(method, parameter, argument, arguments);
            arguments.add(argument);
        }
        return arguments;
    }

    private Argument plan(ActionSource method, Wanted wanted) {
        MethodParameter parameter = wanted.parameter();
        boolean binds = wanted.isForm() && (wanted.isClaimed() || wanted.isValidated());
        From from = parameter.getParameterAnnotation(From.class);
        if (from != null) {
            Argument.Handed value =
                    wanted.from(LinkValues.named(from.value(), method, parameter, wanted.type(), links), true);
            if (binds && !wanted.isClaimed()) {
                throw method.declaration()
                        .fail(
                                "validates " + ArgumentPlanner.describe(parameter)
                                        + ", but with @From nothing of the request would be bound onto it",
                                "Add @ModelAttribute to bind the request onto the link's value, or remove the validation.");
            }
            return binds ? new Argument.Form(value, wanted.resolved(), Argument.Form.Use.BIND) : value;
        }
        Class<?> type = parameter.getParameterType();
        ActionSource link = binds
                ? inModel(wanted)
                : SegmentConversions.isSimple(type) && !type.isEnum() ? null : wanted.nearest(links);
        if (link == null) {
            if (wanted.isForm()) {
                requireOwnName(method, wanted);
            }
            return wanted.resolved();
        }
        return binds
                ? new Argument.Form(wanted.from(link, true), wanted.resolved(), Argument.Form.Use.FIND)
                : wanted.from(link, false);
    }

    /** Returns the link whose value the model has under the name that a form binds. */
    private @Nullable ActionSource inModel(Wanted form) {
        String name = ModelFactory.getNameForParameter(form.parameter());
        for (int i = links.size() - 1; i >= 0; i--) {
            ActionSource link = links.get(i);
            if (isNamed(link, name) && LinkValues.fits(link, form.type())) {
                return link;
            }
        }
        return null;
    }

    /** Spring would find the link's value under the form's name, and bind every field of the request onto that. */
    private void requireOwnName(ActionSource method, Wanted form) {
        String name = ModelFactory.getNameForParameter(form.parameter());
        for (ActionSource link : links) {
            if (isNamed(link, name)
                    && !link.method().getReturnType().isPrimitive()
                    && !LinkValues.fits(link, form.type())
                    && !LinkValues.typeOf(link)
                            .toClass()
                            .isAssignableFrom(form.type().toClass())) {
                throw method.declaration()
                        .fail(
                                "binds " + ArgumentPlanner.describe(form.parameter()) + " under the name "
                                        + Quoted.of(name) + ", which is that of another type's value from the link "
                                        + link.declaration().origin(),
                                "Give the form or the link another name.");
            }
        }
    }

    private static boolean isNamed(ActionSource link, String name) {
        return link.declaration().name().equals(name) || name.equals(LinkValues.attributeName(link));
    }
}
