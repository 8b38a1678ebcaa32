package io.catalyst.internal.binding;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.From;
import io.catalyst.annotation.Matches;
import io.catalyst.internal.mvc.ArgumentResolvers;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.scan.ActionSource;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.ui.ModelMap;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.ErrorsMethodArgumentResolver;
import org.springframework.web.method.annotation.MapMethodProcessor;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.support.MultipartResolutionDelegate;

/**
 * Decides at start-up where each parameter of an action comes from.
 *
 * @param allLinks what {@code @From} may name in an action that has no chain of its own
 */
public record ArgumentPlanner(SegmentConversions segments, ArgumentResolvers resolvers, List<ActionSource> allLinks) {

    public static ArgumentPlanner of(MvcSupport mvc, List<ActionSource> actions) {

        return new ArgumentPlanner(
                new SegmentConversions(mvc.conversions(), mvc.applicationsConversions()),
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

    private static void requireOwnLink(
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
        if (type == Context.class || type == Request.class || type == Response.class) {
            return type == Context.class
                    ? Argument.Facade.CONTEXT
                    : type == Request.class ? Argument.Facade.REQUEST : Argument.Facade.RESPONSE;
        }
        boolean annotated = parameter.hasParameterAnnotations();
        boolean varargs = action.method().isVarArgs()
                && parameter.getParameterIndex() == action.method().getParameterCount() - 1;
        Class<?> element = varargs ? type.getComponentType() : type;
        boolean simple = SegmentConversions.isSimple(element);
        boolean unclaimed = simple && !annotated && !isAddedFor(parameter);
        if (unclaimed && !type.isEnum()) {
            return positional(action, parameter, element, varargs);
        }
        boolean optional = type == Optional.class;
        ResolvableType wanted = optional
                ? ResolvableType.forMethodParameter(parameter).getGeneric()
                : ResolvableType.forMethodParameter(parameter);
        ArgumentResolvers.Claim claim = unclaimed ? null : resolvers.claimOf(parameter);
        // Spring's default would turn a chain to the wrong link into an object that the client fills in.
        boolean claimed = claim != null && !claim.byDefault();
        boolean form = claim != null && !simple && isValidatedForm(parameter);
        boolean binds = claim != null && claim.kind() instanceof ModelAttributeMethodProcessor;
        From from = parameter.getParameterAnnotation(From.class);
        if (from != null) {
            List<ActionSource> above = action.declaration().isRouted() ? links : allLinks;
            Argument.Handed value =
                    handed(LinkValues.named(from.value(), action, parameter, wanted, above), wanted, true, optional);
            return binds && (claimed || form)
                    ? new Argument.Form(
                            value,
                            resolved(parameter, claim),
                            claimed ? Argument.Form.Use.BIND : Argument.Form.Use.VALIDATE)
                    : value;
        }
        ActionSource attribute = binds && parameter.hasParameterAnnotation(ModelAttribute.class)
                ? LinkValues.adding(parameter, links)
                : null;
        if (attribute != null) {
            return new Argument.Form(
                    handed(attribute, wanted, true, optional), resolved(parameter, claim), Argument.Form.Use.FIND);
        }
        boolean map =
                claim != null && claim.kind() instanceof MapMethodProcessor && !ModelMap.class.isAssignableFrom(type);
        boolean called =
                !action.declaration().isRouted() && !action.declaration().isBuiltIn();
        // Strings, numbers and dates are always segments: a link may return one as its state.
        ActionSource link = (simple && !type.isEnum()) || (annotated && claimed)
                ? null
                : LinkValues.nearest(
                        links,
                        wanted,
                        claimed
                                ? !(map && wanted.asMap().getGeneric(1).toClass() != Object.class)
                                : wanted.toClass() == Principal.class);
        if (link != null && form) {
            throw action.declaration()
                    .fail(
                            "validates " + describe(parameter) + " as a form, but a link returns that type",
                            "Add @From(\"" + link.declaration().privatePath()
                                    + "\") @ModelAttribute to bind the request onto the link's value, or only that @From to validate the value as it is.");
        }
        if (link != null) {
            return handed(link, wanted, false, optional);
        }
        if (claim != null && (claimed || form)) {
            Argument.Resolved resolved = resolved(parameter, claim);
            if (called && binds && !claimed) {
                return new Argument.Form(
                        new Argument.Handed(null, wanted.toClass(), false, optional),
                        resolved,
                        Argument.Form.Use.VALIDATE);
            }
            return map && called
                    ? new Argument.MapOrModel(new Argument.Handed(null, type, false, false), resolved)
                    : resolved;
        }
        if (simple || segments.hasConverter(element)) {
            return positional(action, parameter, element, varargs);
        }
        if (called) {
            return new Argument.Handed(null, wanted.toClass(), false, optional);
        }
        throw unsupplied(action, parameter, remedyFor(type));
    }

    private static Argument.Resolved resolved(MethodParameter parameter, ArgumentResolvers.@Nullable Claim claim) {
        Objects.requireNonNull(claim);
        return new Argument.Resolved(parameter, claim.resolver(), claim.kind(), convertedType(parameter));
    }

    private Argument positional(ActionSource action, MethodParameter parameter, Class<?> element, boolean varargs) {
        Argument.Positional positional = new Argument.Positional(
                segments.slot(parameter, element, action.declaration()),
                ClassUtils.resolvePrimitiveIfNecessary(element));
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

    private static Argument.Handed handed(ActionSource link, ResolvableType type, boolean named, boolean optional) {
        return new Argument.Handed(
                link.declaration().privatePath(),
                ClassUtils.resolvePrimitiveIfNecessary(type.toClass()),
                named,
                optional);
    }

    /** Returns whether a resolver of the application claims the parameter. */
    public boolean isAddedFor(MethodParameter parameter) {
        return resolvers.isAddedFor(parameter);
    }

    public List<HandlerMethodArgumentResolver> added() {
        return resolvers.others();
    }

    private static boolean isValidatedForm(MethodParameter parameter) {
        Class<?>[] types = parameter.getExecutable().getParameterTypes();
        int next = parameter.getParameterIndex() + 1;
        return (next < types.length && Errors.class.isAssignableFrom(types[next]))
                || Stream.of(parameter.getParameterAnnotations())
                        .anyMatch(each -> ValidationAnnotationUtils.determineValidationHints(each) != null);
    }

    private static @Nullable Class<?> convertedType(MethodParameter parameter) {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        boolean entity = HttpEntity.class.isAssignableFrom(type.toClass());
        Class<?> body = (entity || type.toClass() == Optional.class ? type.getGeneric() : type).toClass();
        boolean part = parameter.hasParameterAnnotation(RequestPart.class)
                && !MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional());
        boolean converts = entity || part || parameter.hasParameterAnnotation(RequestBody.class);
        return converts ? body : null;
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
