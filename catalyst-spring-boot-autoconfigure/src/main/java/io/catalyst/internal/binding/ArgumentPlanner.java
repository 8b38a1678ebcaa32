package io.catalyst.internal.binding;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.Matches;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.SetupException;
import io.catalyst.internal.scan.ActionSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpEntity;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.multipart.support.MultipartResolutionDelegate;

/** Decides at start-up where each parameter of an action comes from. */
public record ArgumentPlanner(SegmentConversions segments, List<HandlerMethodArgumentResolver> resolvers) {

    /** Takes the links that lead to the action, outermost first. */
    public List<Argument> plan(ActionSource action, List<ActionSource> links) {
        List<Argument> arguments = new ArrayList<>();
        // Unlike plain reflection, this sees the annotations and type arguments that the method inherits.
        AnnotatedMethod method = new AnnotatedMethod(action.method()) {
            @Override
            protected Class<?> getContainingClass() {
                return action.controller().type();
            }
        };
        for (MethodParameter parameter : method.getMethodParameters()) {
            parameter.initParameterNameDiscovery(DefaultParameterNameDiscoverer.getSharedInstance());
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
            arguments.add(argument);
        }
        return arguments;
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
        boolean varargs = action.method().isVarArgs()
                && parameter.getParameterIndex() == action.method().getParameterCount() - 1;
        Class<?> element = varargs ? type.getComponentType() : type;
        boolean simple = SegmentConversions.isSimple(element);
        boolean annotated = parameter.hasParameterAnnotations();
        HandlerMethodArgumentResolver resolver = simple && !annotated ? null : resolverFor(parameter);
        boolean claimed = resolver != null && !isByDefault(resolver, parameter);
        boolean form = resolver != null && !simple && isValidatedForm(parameter);
        // Strings, numbers and dates are always segments: a link may return one as its state.
        Argument handed = (simple && !type.isEnum()) || (annotated && claimed) ? null : handed(parameter, links);
        if (handed != null && form) {
            throw action.declaration()
                    .fail(
                            "validates " + describe(parameter) + " as a form, but a link returns that type",
                            "Add @ModelAttribute to bind it from the request, or remove the validation to get the link's value.");
        }
        if (handed != null) {
            return handed;
        }
        if (resolver != null && (claimed || form)) {
            return new Argument.Resolved(parameter, resolver, convertedType(parameter));
        }
        if (simple || segments.hasConverter(element)) {
            Argument.Positional positional = new Argument.Positional(
                    segments.slot(parameter, element, action.declaration()),
                    ClassUtils.resolvePrimitiveIfNecessary(element));
            return varargs ? new Argument.Rest(positional, element) : positional;
        }
        if (!action.declaration().isRouted() && !action.declaration().isBuiltIn()) {
            return new Argument.Handed(null, type);
        }
        throw unsupplied(action, parameter, remedyFor(type));
    }

    private static String remedyFor(Class<?> type) {
        String name = type.getSimpleName();
        if (List.of("Context", "Request", "Response").contains(name)) {
            return "Import io.catalyst." + name + " in place of " + type.getName() + ".";
        }
        if (type == Optional.class) {
            return "For an optional segment take a varargs, for a query parameter add @RequestParam, and for a link's value drop the Optional.";
        }
        return "Return that type from an earlier link, register a Converter<String, " + name
                + ">, or annotate it, such as with @ModelAttribute, @RequestBody or @RequestParam.";
    }

    private static @Nullable Argument handed(MethodParameter parameter, List<ActionSource> links) {
        ResolvableType wanted = ResolvableType.forMethodParameter(parameter);
        for (int i = links.size() - 1; i >= 0; i--) {
            ActionSource link = links.get(i);
            ResolvableType returned = ResolvableType.forMethodReturnType(
                    link.method(), link.controller().type());
            returned = returned.toClass() == Optional.class ? returned.getGeneric() : returned;
            if (!returned.toClass().isPrimitive()
                    && wanted.isAssignableFromResolvedPart(returned)
                    && wanted.toClass().isAssignableFrom(returned.toClass())) {
                return new Argument.Handed(link.declaration().privatePath(), parameter.getParameterType());
            }
        }
        return null;
    }

    private @Nullable HandlerMethodArgumentResolver resolverFor(MethodParameter parameter) {
        return resolvers.stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .orElse(null);
    }

    /**
     * Spring binds any parameter that nothing claims from the request's parameters. That would turn a chain to the
     * wrong link into an object that the client fills in.
     */
    private static boolean isByDefault(HandlerMethodArgumentResolver resolver, MethodParameter parameter) {
        if (resolver instanceof ModelAttributeMethodProcessor) {
            return !parameter.hasParameterAnnotation(ModelAttribute.class);
        }
        return resolver instanceof RequestParamMethodArgumentResolver
                && !parameter.hasParameterAnnotation(RequestParam.class)
                && !MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional());
    }

    private static boolean isValidatedForm(MethodParameter parameter) {
        Class<?>[] types = parameter.getExecutable().getParameterTypes();
        int next = parameter.getParameterIndex() + 1;
        return (next < types.length && Errors.class.isAssignableFrom(types[next]))
                || Stream.of(parameter.getParameterAnnotations())
                        .anyMatch(each -> ValidationAnnotationUtils.determineValidationHints(each) != null);
    }

    /** Streams and files are not converted, and stay streams. */
    private static @Nullable Class<?> convertedType(MethodParameter parameter) {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        boolean entity = HttpEntity.class.isAssignableFrom(type.toClass());
        Class<?> body = (entity || type.toClass() == Optional.class ? type.getGeneric() : type).toClass();
        boolean part = parameter.hasParameterAnnotation(RequestPart.class)
                && !MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional());
        boolean converts = entity || part || parameter.hasParameterAnnotation(RequestBody.class);
        return converts && !InputStreamSource.class.isAssignableFrom(body) ? body : null;
    }

    private static SetupException unsupplied(ActionSource action, MethodParameter parameter, String remedy) {
        return action.declaration()
                .fail("has the parameter " + describe(parameter) + ", which nothing can supply", remedy);
    }

    public static String describe(MethodParameter parameter) {
        String name = parameter.getParameterName();
        return "\"" + parameter.getParameterType().getSimpleName() + (name == null ? "" : " " + name) + "\"";
    }
}
