package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.http.RequestCookies;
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
        HttpServletRequest input = c.decodesText() ? inputFor(argument) : request.getRequest();
        NativeWebRequest source =
                input.equals(request.getRequest()) ? request : new ServletWebRequest(input, request.getResponse());
        Object value = argument.resolver()
                .resolveArgument(
                        argument.parameter(),
                        model,
                        source,
                        model == null && argument.converted() != null ? null : binders);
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
        if (argument.resolver() instanceof ModelAttributeMethodProcessor) {
            return FormObjectInput.of(
                    request, c.req().content(), parameter.nestedIfOptional().getNestedParameterType());
        }
        if (argument.resolver() instanceof AbstractCookieValueMethodArgumentResolver) {
            return RequestCookies.withText(request);
        }
        if (wanted == null) {
            return request;
        }
        RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
        if (part == null) {
            return ConverterInput.ofBody(request, c.req().content(), wanted);
        }
        String name = part.name().isEmpty() ? String.valueOf(parameter.getParameterName()) : part.name();
        return ConverterInput.ofPart(request, c.req().content(), name, wanted);
    }
}
