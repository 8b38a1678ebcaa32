package io.catalyst.internal.chained;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.invoke.ArgumentBinder;
import io.catalyst.internal.text.ValueText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Gives a chained mapping, and the model methods before it, the context and the links' values. Spring remembers the
 * resolver of each parameter, and a model method may serve other handlers too, so for those this asks the rest.
 */
public final class LinkValueResolver implements HandlerMethodArgumentResolver {
    private final ChainedMappings mappings;
    private final HandlerMethodArgumentResolverComposite rest;

    private LinkValueResolver(ChainedMappings mappings, List<HandlerMethodArgumentResolver> rest) {
        this.mappings = mappings;
        this.rest = new HandlerMethodArgumentResolverComposite().addResolvers(rest);
    }

    static void install(RequestMappingHandlerAdapter adapter, ChainedMappings mappings) {
        List<HandlerMethodArgumentResolver> resolvers =
                new ArrayList<>(Objects.requireNonNull(adapter.getArgumentResolvers()));
        resolvers.add(0, new LinkValueResolver(mappings, resolvers));
        adapter.setArgumentResolvers(resolvers);
    }

    /** Any form counts, since only the request shows whether it is bound onto a link's value. */
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return mappings.all().stream()
                .map(each -> each.code().planOf(parameter))
                .anyMatch(plan -> plan != null
                        && (!(plan instanceof Argument.Resolved resolved)
                                || resolved.kind() instanceof ModelAttributeMethodProcessor));
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        HttpServletRequest servlet = Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        MappingContext c = MappingContext.callingIn(servlet);
        Argument plan = c == null ? null : c.mapping().code().planOf(parameter);
        if (c == null || plan == null || model == null || binders == null) {
            return rest.resolveArgument(parameter, model, request, binders);
        }
        ArgumentBinder values = c.mapping().code().binder();
        if (plan instanceof Argument.Facade facade) {
            return c.facade(facade);
        }
        if (plan instanceof Argument.Handed handed) {
            return values.handedValue(c, handed);
        }
        String name = ModelFactory.getNameForParameter(parameter);
        if (plan instanceof Argument.Form form
                && (form.use() == Argument.Form.Use.BIND || !model.containsAttribute(name))) {
            model.addAttribute(name, ValueText.unwrap(values.handedValue(c, form.given())));
        }
        if (!c.isBindable(name)) {
            model.setBindingDisabled(name);
        }
        Object target = model.getModel().get(name);
        if (target == null || !c.isLinkValue(target)) {
            return rest.resolveArgument(parameter, model, request, binders);
        }
        return rest.resolveArgument(
                parameter,
                model,
                new ServletWebRequest(
                        new ParametersOnly(servlet), request.getNativeResponse(HttpServletResponse.class)),
                new WholeRequestBinders(binders, request));
    }

    /** Hides the path variables and headers, which Spring's binder would bind too. */
    private static final class ParametersOnly extends HttpServletRequestWrapper {
        ParametersOnly(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return name.equals(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) ? null : super.getAttribute(name);
        }

        @Override
        public Enumeration<String> getHeaderNames() {
            return Collections.emptyEnumeration();
        }
    }

    /** An {@code @InitBinder} method still sees all of the request. */
    private record WholeRequestBinders(WebDataBinderFactory binders, NativeWebRequest whole)
            implements WebDataBinderFactory {
        @Override
        public WebDataBinder createBinder(NativeWebRequest request, @Nullable Object target, String name)
                throws Exception {
            return binders.createBinder(whole, target, name);
        }

        @Override
        public WebDataBinder createBinder(
                NativeWebRequest request, @Nullable Object target, String name, ResolvableType type) throws Exception {
            return binders.createBinder(whole, target, name, type);
        }
    }
}
