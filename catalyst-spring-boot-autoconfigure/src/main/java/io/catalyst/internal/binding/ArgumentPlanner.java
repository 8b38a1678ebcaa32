package io.catalyst.internal.binding;

import io.catalyst.annotation.From;
import io.catalyst.annotation.Matches;
import io.catalyst.internal.mvc.ArgumentResolvers;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.scan.ActionSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.ErrorsMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Decides at start-up where each parameter of an action comes from.
 *
 * @param allLinks what {@code @From} may name in an action that has no chain of its own
 */
public record ArgumentPlanner(SegmentConversions segments, ArgumentResolvers resolvers, List<ActionSource> allLinks) {

    public static ArgumentPlanner of(MvcSupport mvc, List<ActionSource> actions) {

        return new ArgumentPlanner(
                new SegmentConversions(mvc),
                mvc.claims(),
                actions.stream().filter(action -> action.declaration().isLink()).toList());
    }

    /** Takes the links that lead to the action, outermost first. */
    public List<Argument> plan(ActionSource action, List<ActionSource> links) {
        if (KotlinDetector.isSuspendingFunction(action.method())) {
            throw action.declaration()
                    .fail(
                            "is a suspend function",
                            "Remove suspend, and use runBlocking or return a CompletableFuture.");
        }
        List<Argument> arguments = new ArrayList<>();

        for (MethodParameter parameter : action.parameters()) {
            Argument argument = plan(action, parameter, links);
            boolean positional = argument instanceof Argument.Positional || argument instanceof Argument.Rest;
            if (!positional && parameter.hasParameterAnnotation(Matches.class)) {
                throw action.declaration()
                        .fail("has @Matches on " + describe(parameter) + ", which is not positional", "Remove it.");
            }
            if (argument instanceof Argument.Positional && isHook(action.declaration())) {
                throw unsupplied(
                        action,
                        parameter,
                        "It runs for any number of args: take String... or read req.args(), or add @RequestParam.");
            }
            requireOwnLink(action, parameter, argument, arguments);
            if (argument instanceof Argument.Resolved errors
                    && errors.kind() instanceof ErrorsMethodArgumentResolver
                    && arguments.stream()
                            .noneMatch(each -> each instanceof Argument.Resolved || each instanceof Argument.Form)) {
                argument = new Argument.Resolved(parameter, new LoneErrors(), errors.kind(), null);
            }
            arguments.add(argument);
        }
        return arguments;
    }

    static void requireOwnLink(
            ActionSource action, MethodParameter parameter, Argument argument, List<Argument> earlier) {
        if (argument instanceof Argument.Handed handed
                && action.declaration().isRouted()
                && earlier.stream()
                        .anyMatch(each ->
                                each instanceof Argument.Handed other && Objects.equals(other.link(), handed.link()))) {
            throw action.declaration()
                    .fail(
                            "would get the value of " + handed.link() + " for both " + describe(parameter)
                                    + " and an earlier parameter",
                            "Say which link each is from with @From(\"link\"), or add @RequestBody to the one that the client sends.");
        }
    }

    private static boolean isHook(Declaration action) {
        return action.isBuiltIn() && !action.isRouted() && !action.name().equals("default");
    }

    private Argument plan(ActionSource action, MethodParameter parameter, List<ActionSource> links) {
        Class<?> type = parameter.getParameterType();
        Argument facade = Argument.Facade.of(type);
        if (facade != null) {
            return facade;
        }
        boolean varargs = action.method().isVarArgs()
                && parameter.getParameterIndex() == action.method().getParameterCount() - 1;
        Class<?> element = varargs ? type.getComponentType() : type;
        boolean simple = SegmentConversions.isSimple(element);
        boolean unclaimed = simple && !parameter.hasParameterAnnotations() && !isAddedFor(parameter);
        if (unclaimed && !type.isEnum()) {
            return positional(action, parameter, element, varargs);
        }
        Wanted wanted = new Wanted(parameter, unclaimed ? null : resolvers.claimOf(parameter));
        Argument named = ofNamedLink(action, wanted, links);
        if (named != null) {
            return named;
        }
        boolean form = wanted.claim() != null && !simple && wanted.isValidated();
        // Strings, numbers and dates are always segments: a link may return one as its state.
        ActionSource link = simple && !type.isEnum() ? null : wanted.nearest(links);
        if (link != null && form) {
            throw action.declaration()
                    .fail(
                            "validates " + describe(parameter) + " as a form, but a link returns that type",
                            "Add @From(\"" + link.declaration().privatePath()
                                    + "\") @ModelAttribute to bind the request onto the link's value, or only that @From to validate the value as it is.");
        }
        if (link != null) {
            return wanted.from(link, false);
        }
        boolean called =
                !action.declaration().isRouted() && !action.declaration().isBuiltIn();
        if (wanted.isClaimed() || form) {
            return called ? givenOrResolved(wanted) : wanted.resolved();
        }
        if (simple || segments.hasConverter(element) || (!called && segments.isFormatted(parameter, element))) {
            return positional(action, parameter, element, varargs);
        }
        if (called) {
            return wanted.given();
        }
        throw unsupplied(action, parameter, remedyFor(type));
    }

    /**
     * Returns null unless the parameter names a link, by {@code @From} or by the name of the link's model attribute.
     */
    private @Nullable Argument ofNamedLink(ActionSource action, Wanted wanted, List<ActionSource> links) {
        MethodParameter parameter = wanted.parameter();
        From from = parameter.getParameterAnnotation(From.class);
        if (from == null) {
            ActionSource link = wanted.isForm() && wanted.isClaimed() ? LinkValues.adding(parameter, links) : null;
            return link == null
                    ? null
                    : new Argument.Form(wanted.from(link, true), wanted.resolved(), Argument.Form.Use.FIND);
        }
        List<ActionSource> above = action.declaration().isRouted() ? links : allLinks;
        Argument.Handed value =
                wanted.from(LinkValues.named(from.value(), action, parameter, wanted.type(), above), true);
        if (!wanted.isForm() || !(wanted.isClaimed() || wanted.isValidated())) {
            return value;
        }
        return new Argument.Form(
                value, wanted.resolved(), wanted.isClaimed() ? Argument.Form.Use.BIND : Argument.Form.Use.VALIDATE);
    }

    /**
     * In a private action, what {@code forward} gave comes before the model, and before a form that only validation
     * implies.
     */
    private static Argument givenOrResolved(Wanted wanted) {
        if (wanted.isForm() && !wanted.isClaimed()) {
            return new Argument.Form(wanted.given(), wanted.resolved(), Argument.Form.Use.VALIDATE);
        }
        return wanted.isPlainMap() ? new Argument.MapOrModel(wanted.given(), wanted.resolved()) : wanted.resolved();
    }

    private Argument positional(ActionSource action, MethodParameter parameter, Class<?> element, boolean varargs) {
        Argument.Positional positional = new Argument.Positional(
                segments.slot(parameter, element, action.declaration()),
                ClassUtils.resolvePrimitiveIfNecessary(element),
                parameter);
        return varargs ? new Argument.Rest(positional, element) : positional;
    }

    private static String remedyFor(Class<?> type) {
        String name = type.getSimpleName();
        if (List.of("Context", "Request", "Response").contains(name)) {
            return "Import io.catalyst." + name + " in place of " + type.getName() + ".";
        }
        if (type == Optional.class) {
            return "For an optional segment take a varargs, for a query parameter add @RequestParam, and for a link's value return that type from a link.";
        }
        return "Add @Chained with a link that returns that type, register a Converter<String, " + name
                + ">, or annotate it, such as with @ModelAttribute, @RequestBody or @RequestParam.";
    }

    /** Returns whether a resolver of the application claims the parameter. */
    public boolean isAddedFor(MethodParameter parameter) {
        return resolvers.isAddedFor(parameter);
    }

    private static SetupException unsupplied(ActionSource action, MethodParameter parameter, String remedy) {
        return action.declaration()
                .fail("has the parameter " + describe(parameter) + ", which nothing can supply", remedy);
    }

    public static String describe(MethodParameter parameter) {
        String name = parameter.getParameterName();
        return "\"" + parameter.getParameterType().getSimpleName() + (name == null ? "" : " " + name) + "\"";
    }

    /**
     * Fails as Spring does for a {@code BindingResult} with nothing before it, instead of giving an earlier action's.
     */
    public static final class LoneErrors extends ErrorsMethodArgumentResolver {

        @Override
        public @Nullable Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer model,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders)
                throws Exception {
            return super.resolveArgument(parameter, new ModelAndViewContainer(), request, binders);
        }
    }
}
