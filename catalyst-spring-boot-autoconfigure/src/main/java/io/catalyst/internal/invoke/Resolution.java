package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.http.RequestCookies;
import io.catalyst.internal.input.AdvisedInput;
import io.catalyst.internal.input.ConverterInput;
import io.catalyst.internal.mvc.ControllerModel;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.annotation.AbstractCookieValueMethodArgumentResolver;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * What Spring's argument resolvers work with, for one call of an action.
 *
 * @param model null if the action has only named values and a bare body, and so binders that only convert
 */
record Resolution(ServletActionContext c, @Nullable ControllerModel model, WebDataBinderFactory binders) {

    @Nullable
    Object resolve(Argument.Resolved argument) throws Exception {
        ServletWebRequest request = c.webRequest();
        AdvisedInput advised = c.decodesText() ? advisedInput(argument) : null;
        HttpServletRequest input =
                advised != null ? advised.request() : c.decodesText() ? inputFor(argument) : request.getRequest();
        HandlerMethodArgumentResolver resolver =
                advised != null ? BodyAdvice.resolver(argument, c.mvc(), advised) : argument.resolver();
        NativeWebRequest source =
                input.equals(request.getRequest()) ? request : new ServletWebRequest(input, request.getResponse());
        Object value = resolver.resolveArgument(
                argument.parameter(), model, source, model == null && argument.converted() != null ? null : binders);
        if (value instanceof RedirectAttributes redirect) {
            c.models().keep(redirect);
        }
        return value;
    }

    /** Returns the request as the resolver must see it to keep the rules for text. */
    private HttpServletRequest inputFor(Argument.Resolved argument) throws IOException {
        HttpServletRequest request = c.req().servletRequest();
        MethodParameter parameter = argument.parameter();
        Class<?> wanted = argument.converted();
        if (argument.kind() instanceof ModelAttributeMethodProcessor) {
            return FormObjectInput.of(
                    request, c.req().content(), parameter.nestedIfOptional().getNestedParameterType());
        }
        if (argument.kind() instanceof AbstractCookieValueMethodArgumentResolver) {
            return RequestCookies.withText(request);
        }
        if (wanted == null) {
            return request;
        }
        String part = partName(parameter);
        return part == null
                ? ConverterInput.ofBody(request, c.req().content(), wanted)
                : ConverterInput.ofPart(request, c.req().content(), part, wanted);
    }

    /** Returns the body or part that advice must see before it is decoded, if there is one. */
    private @Nullable AdvisedInput advisedInput(Argument.Resolved argument) throws IOException {
        Class<?> wanted = argument.converted();
        if (wanted == null || !BodyAdvice.appliesTo(argument, c.mvc())) {
            return null;
        }
        HttpServletRequest request = c.req().servletRequest();
        String part = partName(argument.parameter());
        return part == null
                ? AdvisedInput.ofBody(request, c.req().content(), wanted)
                : AdvisedInput.ofPart(request, c.req().content(), part, wanted);
    }

    private static @Nullable String partName(MethodParameter parameter) {
        RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
        if (part == null) {
            return null;
        }
        return part.name().isEmpty() ? String.valueOf(parameter.getParameterName()) : part.name();
    }
}
